int i; // type: int
char c; // type: char
unsigned u; // type: unsigned int
