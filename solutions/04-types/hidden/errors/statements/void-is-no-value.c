void nothing(void);
int any(), i;

void test(void) {
  i = nothing(); // error: incompatible-types
  any(nothing()); // error: incompatible-types
  while (nothing()) ; // error: not-scalar
  return nothing(); // error: invalid-return
}
