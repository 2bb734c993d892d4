int *p, i;
char *s;

void test(void) {
  p = i; // error: incompatible-types
  p = s; // error: incompatible-types
}
