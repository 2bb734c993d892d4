void f(int a) {
  if (a) while (a--) if (a > 1) break; else continue;
  if (a) { if (a > 1) a = 0; } else a = 1;
  if (a) do if (a) a--; while (a); else ;
}
