void f(int n) {
  if (n) break; // error: stray-break
}
