void f(int a, int b) {
  for (a = 0; a < 9; a++) { // loop: only
    if (a) {
      if (b) b--;
      else { { continue; } } // target: only
    } else if (b) break; // target: only
  }
}
