unsigned int a; // expect: unsigned int
int unsigned b; // expect: unsigned int
