// extensions: function-pointers
struct shape { int (*area)(struct shape *); char *(*(*names)[2])(void); } s;
void f(void) {
  **s.names; // type: char *(*)(void)
  s.area(&s); // type: int
}
