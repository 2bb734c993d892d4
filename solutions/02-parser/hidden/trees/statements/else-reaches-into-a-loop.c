void f(int a, int b) {
  if (a) while (b) if (1) break; else continue;
  if (a) { if (b) 1; } else 2;
  if (a) do if (b) 3; while (a); else ;
}
