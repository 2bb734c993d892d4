void f(int a) {
  a * 1 - 2 << 3 <= 4 == 5 & 6 ^ 7 | 8 && 9 || 10 ? a : 0, a;
  a = 1;
  2 | a, a;
  if (a = 1, a) while (a = 2, a) do ; while (a = 3, a);
  for (a = 4, a; a = 5, a; a = 6, a) ;
}
