int count;
void f(void) {
  int count(void); // error: different-kind
}
