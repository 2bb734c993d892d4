unsigned a = 4294967295u + 2; // static: 1
unsigned b = 1u << 31; // static: 2147483648
int c = 4294967295u; // static: -1
int d = -2147483647 - 1; // static: -2147483648
char e = (char)129 / 2; // static: -63
