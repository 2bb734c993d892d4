char c;
unsigned u;
int *p;
void *v;

void test(void) {
  p ? c : c; // type: int
  c ? u : -1; // type: unsigned int
  c ? p : v; // type: void *
}
