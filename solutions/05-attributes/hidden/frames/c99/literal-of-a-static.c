// extensions: storage, c99
struct big { char bytes[300000000]; };
int first = 1, second = 2;
void f(void) {
  char c;
  int n;
  static struct big all[3] = {{{1}}, {{2}}, (struct big){{3}}}; // error: non-constant-initializer
}
