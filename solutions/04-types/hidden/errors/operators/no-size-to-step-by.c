void *v;
struct hidden *h;
int (*open)[];

void test(void) {
  v + 1; // error: invalid-operands
  v - v; // error: invalid-operands
  h++; // error: invalid-operands
  open[0]; // error: invalid-operands
  v += 1; // error: invalid-operands
}
