char c;
unsigned u;
int *p;
void *v;

void test(void) {
  p ? c : c; // expect: int
  c ? u : -1; // expect: unsigned int
  c ? p : v; // expect: void *
}
