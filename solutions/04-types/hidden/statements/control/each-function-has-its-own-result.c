char first(int i) {
  unsigned second(void);
  if (i) return 1;
  return i;
}
unsigned second(void) {
  do { return -1; } while (1);
}
