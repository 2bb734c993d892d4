int f(int a, int b) {
  int c = a;
  { int inner[4]; inner[0] = b; c = inner[0]; }
  { int other = c; c = other; }
  return c;
}
