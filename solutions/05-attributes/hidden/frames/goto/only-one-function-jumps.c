// extensions: goto
void f(void) { { int a; } int b; }
void g(int n) { loop: for (int i = 0; i < n; i++) { char c; } int total; goto loop; }
void h(void) { char c; }
