void f(void) { // error: frame-too-large
  int huge[100000000];
}
