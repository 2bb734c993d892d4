// The comparison is made in the type of p, not in void *.
int *p;

void test(void) {
  p == (void *)(2 - 2); // type: int
  (void *)0 != p; // type: int
}
