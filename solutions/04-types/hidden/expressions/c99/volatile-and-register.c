// extensions: c99
void f(volatile int *port, register int n) {
  int *plain = &(int){n};
  *port = n; // type: int
  n ? port : plain; // type: volatile int *
  sizeof n; // type: unsigned int = 4
}
