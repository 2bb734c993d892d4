// extensions: switch
void f(int n) {
  case 1: n++; // error: stray-case
}
