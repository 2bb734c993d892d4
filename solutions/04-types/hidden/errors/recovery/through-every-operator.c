int *p, i, two(int, int);

void test(void) {
  *((~p + 1) * 2 < 3 || i); // error: invalid-operands
  (*i)[1].m->n++; // error: invalid-operands
  *(char)sizeof(*i); // error: invalid-operands
  *sizeof -p; // error: invalid-operands
  *(i ? &*i : 1); // error: invalid-operands
  *(-p, i); // error: invalid-operands
  *(i = -p); // error: invalid-operands
  *two(-p, 1); // error: invalid-operands
  *(int (*)[0])p; // error: invalid-length
}
