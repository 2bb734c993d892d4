struct s { int m; } v;
struct s copy = v; // error: non-constant-initializer
int x;
int a = 1 && x; // error: non-constant-initializer
int b = 0 ? 1 : x; // error: non-constant-initializer
int c = x ? 1 : 2; // error: non-constant-initializer
int d = 0 || x; // error: non-constant-initializer
int e = 1 || x;
