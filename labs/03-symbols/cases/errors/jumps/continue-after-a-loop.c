void f(int n) {
  while (n--) continue;
  continue; // error: stray-continue
}
