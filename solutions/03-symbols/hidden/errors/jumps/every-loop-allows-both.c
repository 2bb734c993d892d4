void f(int n) {
  continue; // error: stray-continue
  do { if (n) continue; else break; } while (n);
  for (;;) { { if (n) continue; } break; }
  while (n) if (n > 1) break; else continue;
}
