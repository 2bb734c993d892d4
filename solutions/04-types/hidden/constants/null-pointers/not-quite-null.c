int *p, i;

void test(void) {
  i ? p : (void *)1; // type: void *
  i ? p : (void *)(i * 0); // type: void *
  i ? p : (void *)(char *)0; // type: void *
  i ? p : (void *)(0, 0); // type: void *
}
