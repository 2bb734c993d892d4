// extensions: union
union u { int a; } u = {0};
void f(void) {
  (union u)1; // error: invalid-cast
  if (u) {} // error: not-scalar
  u.b; // error: no-such-member
}
