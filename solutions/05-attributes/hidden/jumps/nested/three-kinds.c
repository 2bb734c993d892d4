void f(int n) {
  do { // loop: a
    while (n) { // loop: b
      for (;;) { // loop: c
        if (n--) continue; // target: c
        break; // target: c
      }
      continue; // target: b
    }
    break; // target: a
  } while (n);
}
