unsigned n;

void test(void) {
  for (;;) break;
  for (n = 1; n; n--) continue;
  for (char c, *p; n; (void)n) ;
}
