char name[4];
int m[2][2];
void *v;

void test(void) {
  name = "abc"; // error: not-assignable
  m[0]++; // error: not-assignable
  m += 1; // error: not-assignable
  *v = 0; // error: not-assignable
}
