int log(char level, ...);
char twice(char c) {
  log(1, twice(twice(2)), c); // type: int
}
