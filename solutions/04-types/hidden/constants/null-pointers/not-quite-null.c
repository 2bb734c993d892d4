int *p, i;

void test(void) {
  i ? p : (void *)1; // expect: void *
  i ? p : (void *)(i * 0); // expect: void *
  i ? p : (void *)(char *)0; // expect: void *
  i ? p : (void *)(0, 0); // expect: void *
}
