// extensions: struct-values
struct s { int n; } get(void);
void f(void) {
  get().n = 1; // error: not-assignable
  &get(); // error: not-addressable
}
