// Only the last comparison is made in the type of p, not in void *.
int *p, i;

void test(void) {
  p == (void *)1; // type: int
  p == (void *)(i * 0); // type: int
  p == (void *)(char *)0; // type: int
  p == (void *)(0, 0); // type: int
  p == (void *)!1; // type: int
}
