void f(int i) {
  for (;;) break;
  for (i;;) break;
  for (; i;) continue;
  for (;; i) return;
}
