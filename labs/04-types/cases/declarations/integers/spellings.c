// extensions: integers
short a; // type: short
unsigned long int b; // type: unsigned long
signed c; // type: int
char signed d; // type: signed char
