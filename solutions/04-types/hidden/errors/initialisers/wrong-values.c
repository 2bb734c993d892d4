struct s { int n; char *p; };

void test(void) {
  struct s a = {1, 2}; // error: incompatible-types
  struct s b = 0; // error: incompatible-types
  struct s c = {a}; // error: incompatible-types
}
