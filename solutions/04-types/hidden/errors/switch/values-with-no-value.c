// extensions: switch
void f(int n) {
  switch (n) {
    case 1 / 0: ; // error: invalid-case
    case "a": ; // error: invalid-case
    case *n: ; // error: invalid-operands
  }
}
