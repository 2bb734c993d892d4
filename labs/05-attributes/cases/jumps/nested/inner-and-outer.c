void f(int n) {
  while (n) { // loop: outer
    for (int i = 0; i < n; i++) { // loop: inner
      break; // target: inner
    }
    break; // target: outer
  }
}
