// extensions: function-pointers
char get(void);
void f(char (**pp)(void)) {
  (***get)(); // type: char
  (&get)(); // type: char
  &**pp; // type: char (*)(void)
  pp[0](); // type: char
}
