int *p, i;

void test(void) {
  p = (~p + 1) * 2 < 3 || i; // error: invalid-operands
  (*i)[1].m->n++; // error: invalid-operands
  p = (char)sizeof(*i); // error: invalid-operands
  p = i ? (i, &*i) : 1; // error: invalid-operands
}
