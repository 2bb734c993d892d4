// extensions: switch
void f(unsigned u, int i) {
  switch (u) case -1: u++;
  switch (i) { case 4294967295u: case 256: case 0: ; }
}
