void f(int n) {
  if (n) while (n--) continue;
  else continue; // error: stray-continue
}
