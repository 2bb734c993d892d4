// extensions: storage
int g(void), n = 1;
void f(void) {
  static int g(void);
  extern int n = 2;
}
int n = 3; // error: redefined
