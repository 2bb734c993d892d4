// extensions: enum
enum { SELF = SELF + 1 }; // error: undeclared
void f(void) {
  for (enum { FIRST } i = FIRST; i; ) {} // error: non-variable-in-for
}
