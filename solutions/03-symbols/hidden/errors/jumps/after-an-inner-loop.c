void f(int n) {
  while (n) {
    for (;;) break;
    break;
  }
  break; // error: stray-break
}
