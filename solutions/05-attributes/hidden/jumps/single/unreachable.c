int f(void) {
  while (0) { // loop: never
    return 1;
    break; // target: never
  }
  do { // loop: once
    return 0;
    continue; // target: once
  } while (0);
}
