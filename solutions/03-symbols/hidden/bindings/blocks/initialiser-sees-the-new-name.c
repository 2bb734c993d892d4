int p/*1*/;
void f(void) {
  void *before = &p/*1*/, *p/*2*/ = &p/*2*/, *after = p/*2*/;
}
