// extensions: switch
int n/*1*/;
int f(void) {
  switch (n/*1*/) {
    int n/*2*/;
    case 1: n/*2*/ = 2; break;
    default: n/*2*/ = 3;
  }
  return n/*1*/;
}
