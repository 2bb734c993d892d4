// extensions: struct-values
struct late make(void);
void f(void) {
  make(); // error: incomplete-type
  sizeof make(); // error: incomplete-type
}
