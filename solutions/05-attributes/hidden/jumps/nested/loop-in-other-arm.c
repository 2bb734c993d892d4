void f(int n) {
  while (n) { // loop: outer
    if (n > 5)
      do { // loop: inner
        continue; // target: inner
      } while (--n > 5);
    else
      break; // target: outer
  }
}
