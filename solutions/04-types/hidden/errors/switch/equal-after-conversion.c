// extensions: switch
void f(unsigned u, char c) {
  switch (u) { case -1: case 4294967295u: ; } // error: duplicate-case
  switch (c) { case 0: case 256: ; }
}
