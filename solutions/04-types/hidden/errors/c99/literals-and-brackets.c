// extensions: c99
int table[static 2]; // error: invalid-qualifier
void f(int grid[2][volatile 2]); // error: invalid-qualifier
void g(void) {
  (struct unknown){0}; // error: incomplete-type
  (int[1]){1, 2}; // error: excess-initializer
}
