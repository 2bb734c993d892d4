// extensions: struct-values
struct s { char c; } make(void);
int any(), more(int, ...);
void f(void) {
  struct s list[] = {make(), 'c', make()}; // type: struct s [3]
  any(make());
  more(1, list[0]);
}
