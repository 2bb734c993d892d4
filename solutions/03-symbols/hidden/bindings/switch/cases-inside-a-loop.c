// extensions: switch
void f(int n/*1*/) {
  switch (n/*1*/ % 2) {
    case 0: do { int n/*2*/;
    case 1: n/*2*/ = 0; continue;
    } while (--n/*1*/ > 0);
  }
}
