void f(int n) {
  do { // loop: first
    continue; // target: first
  } while (n--);
  for (;;) // loop: second
    break; // target: second
}
