// extensions: switch
void f(int n) {
  switch (n) {
    case 0: switch (n) { case 1: break; }
    case 2: break;
    case missing: ; // error: undeclared
  }
}
