// extensions: switch
void f(int n, char *p) {
  switch (p) {} // error: invalid-switch
  switch (n) {
    case n: ; // error: invalid-case
    case 2: ;
    case 1 + 1: ; // error: duplicate-case
  }
}
