int *p, i;

void test(void) {
  i ? p : (void *)(2 - 2); // type: int *
  i ? (void *)0 : p; // type: int *
}
