int a = ~(-2147483647 - 1); // static: 2147483647
int b = 0 << 31; // static: 0
int c = 1 ? -7 % 2 : -7 % 0; // static: -1
int d = (-2147483647 - 1) % 2; // static: 0
