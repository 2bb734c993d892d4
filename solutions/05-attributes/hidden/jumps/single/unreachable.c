int f(void) {
  while (0) { // loop: never
    return 1;
    break; // target: never
    continue; // target: never
  }
  return 0;
}
