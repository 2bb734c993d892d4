void f(void) {
  do break; while (1); // loop: f
}
void g(void) {}
void h(int n) {
  while (n--) // loop: h
    continue; // target: h
}
