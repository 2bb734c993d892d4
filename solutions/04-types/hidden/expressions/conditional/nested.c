char c;
unsigned u;
void *v;

void test(void) {
  c ? c : u ? 1u : c; // type: unsigned int
  v || c ? v : &c; // type: void *
}
