// extensions: switch
struct s { int n; } s;
void f(void) {
  switch (s) { // error: invalid-switch
    case 1: s + 1; // error: invalid-operands
  }
}
