// extensions: switch
void f(int n) {
  switch (n) { case 0: break; }
  default: ; // error: stray-case
  break; // error: stray-break
}
