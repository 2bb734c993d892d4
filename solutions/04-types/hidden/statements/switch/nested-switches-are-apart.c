// extensions: switch
void f(int a, unsigned b) {
  switch (a) {
    case -1: switch (b) { case -1: default: ; }
    default: while (b) { case -2: b--; }
  }
}
