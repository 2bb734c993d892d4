// extensions: switch
void f(int n) {
  switch (n) n++;
  switch (n, 1) { int skipped = 1; case sizeof skipped: skipped = 2; }
}
