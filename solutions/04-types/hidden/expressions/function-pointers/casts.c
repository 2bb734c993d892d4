// extensions: function-pointers
int g(int);
void f(void) {
  (void (*)(void))g; // type: void (*)(void)
  (unsigned)g; // type: unsigned int
  (int (*)(int))(void *)0; // type: int (*)(int)
  sizeof &g; // type: unsigned int = 4
}
