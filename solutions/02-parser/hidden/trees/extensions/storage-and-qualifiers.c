static int count; // error: needs-extension
char *const name = "n"; // error: needs-extension
int f(register int a) { // error: needs-extension
  return (volatile int)a + count; // error: needs-extension
}
