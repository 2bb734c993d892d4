int i, j;

void test(void) {
  (int)i = 1; // error: not-assignable
  i++ ++; // error: not-assignable
  (i = j) = 2; // error: not-assignable
  (i ? i : j) += 1; // error: not-assignable
  +i = 1; // error: not-assignable
}
