char a[65536][32768]; // error: type-too-large
char b[-1u]; // error: type-too-large
struct s { char x[2147483647], y; }; // error: type-too-large
