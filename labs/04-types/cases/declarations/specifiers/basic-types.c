int i; // expect: int
char c; // expect: char
unsigned u; // expect: unsigned int
