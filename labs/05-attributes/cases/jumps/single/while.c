void f(int n) {
  while (n) { // loop: only
    if (n == 3) break; // target: only
    n--;
    if (n == 7) continue; // target: only
  }
}
