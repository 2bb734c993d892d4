int **pp, m[2][3], (*row)[4];
void **vv;
unsigned *u;

void test(void) {
  pp = m; // error: incompatible-types
  row = m; // error: incompatible-types
  vv = pp; // error: incompatible-types
  u = *pp; // error: incompatible-types
}
