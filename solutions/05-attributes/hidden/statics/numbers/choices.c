int x;
int a = 1 ? 0 : x; // static: 0
int b = 0 ? 1 / 0 : 5; // static: 5
int c = 1 ? 2 : 2147483647 + 1; // static: 2
