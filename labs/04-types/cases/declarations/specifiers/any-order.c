unsigned int a; // type: unsigned int
int unsigned b; // type: unsigned int
