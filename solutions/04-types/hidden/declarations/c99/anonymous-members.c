// extensions: c99
struct shape { char kind; struct { int x; struct { _Bool y; }; }; } s;
void f(void) {
  s.y; // type: _Bool
  sizeof s; // type: unsigned int = 12
}
