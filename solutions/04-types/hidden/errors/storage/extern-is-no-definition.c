// extensions: storage
extern void nothing;
void f(void) {
  extern int n = 1; // error: invalid-initializer
  &nothing; // error: not-addressable
}
