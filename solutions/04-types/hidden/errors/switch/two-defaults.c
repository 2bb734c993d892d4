// extensions: switch
void f(int n) {
  switch (n) {
    default: switch (n) { default: ; }
    if (n) { default: ; } // error: duplicate-case
  }
}
