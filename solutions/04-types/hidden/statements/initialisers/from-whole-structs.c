struct p { int x, y; } g;

void test(void) {
  struct p copy = g;
  struct p three[] = {g, 1, 2, copy}; // type: struct p [3]
  struct { char c; struct p in; } wrap = {3, g};
}
