// extensions: storage, const, c99
static int count;
char *const name = "n";
int f(register int a) {
  return (volatile int)a + count;
}
