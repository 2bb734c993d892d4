void f(int n) {
  while (n) { // loop: outer
    if (n > 5)
      while (--n > 5) { // loop: inner
        continue; // target: inner
      }
    else
      break; // target: outer
  }
}
