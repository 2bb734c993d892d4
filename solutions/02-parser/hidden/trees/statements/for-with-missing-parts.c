void f(int i) {
  for (;;) break;
  for (i = 0;;) break;
  for (; i;) i--;
  for (;; i++, i++) return;
}
