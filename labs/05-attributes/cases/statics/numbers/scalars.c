int a = 6 * 7; // static: 42
char b = 300; // static: 44
unsigned c = -1; // static: 4294967295
int none;
