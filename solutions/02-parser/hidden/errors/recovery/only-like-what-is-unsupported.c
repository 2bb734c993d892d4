// Each is a plain syntax error, after which the parser goes on.
int a : 3; // error: syntax-error
int ok;
int b _c; // error: syntax-error
int ok;
int d _Bool; // error: syntax-error
int ok;
int e(1); // error: syntax-error
int ok;
int f(int, n); // error: syntax-error
int ok;
int g[+]; // error: syntax-error
int ok;
int h[2 *]; // error: syntax-error
int ok;
int i[*; // error: syntax-error
int ok;
struct s (j : 1); // error: syntax-error
int ok;
void k(void) {
  return 1 : 2; // error: syntax-error
  return;
  return 1 2; // error: syntax-error
}
