int *p, i;

void test(void) {
  i ? p : (void *)(2 - 2); // expect: int *
  i ? (void *)0 : p; // expect: int *
}
