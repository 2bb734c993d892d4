int a[2];

void test(void) {
  if (a) if (*a) ; else a[1];
  while ("forever") break;
}
