char c;
unsigned u;
void *v;

void test(void) {
  c ? c : u ? 1u : c; // expect: unsigned int
  v || c ? v : &c; // expect: void *
}
