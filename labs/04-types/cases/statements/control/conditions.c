char c;
int *p;

void test(void) {
  if (c) p++; else p--;
  while (p) c--;
  do c++; while (c < 9);
}
