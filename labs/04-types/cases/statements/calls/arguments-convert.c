void put(char c, unsigned u, void *p) {}
int a[2];

void test(void) {
  put(65, 'a', a); // type: void
}
