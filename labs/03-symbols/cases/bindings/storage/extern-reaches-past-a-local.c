// extensions: storage
int n/*1*/;
int f(void) {
  int n/*2*/ = 1;
  { extern int n/*1*/; return n/*1*/; }
}
