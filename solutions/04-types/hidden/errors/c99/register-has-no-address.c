// extensions: c99
void f(register int n) {
  register struct { int list[2]; } s;
  &n; // error: not-addressable
  s.list; // error: not-addressable
  sizeof s.list;
}
