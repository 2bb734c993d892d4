unsigned n;
int a[2];

void test(void) {
  for (;;) break;
  for (a; n; a) continue;
  for (char c, *p; n; c, p) ;
}
