// extensions: integers
int short unsigned a; // type: unsigned short
long signed int b; // type: long
char unsigned c; // type: unsigned char
signed short d; // type: short
