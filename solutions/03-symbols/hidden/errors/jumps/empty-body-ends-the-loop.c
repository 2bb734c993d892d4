void f(int n) {
  for (; n; n--);
  { break; } // error: stray-break
}
