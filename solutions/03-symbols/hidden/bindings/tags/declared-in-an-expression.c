unsigned f(void) {
  unsigned n = sizeof(struct e/*1*/ { int x; }) + sizeof(struct e/*1*/);
  struct e/*1*/ *p = (struct e/*1*/ *)0;
  return n;
}
