// extensions: c99
void f(_Bool b, char *p) {
  b = p; // type: _Bool
  b + b; // type: int
  b--; // type: _Bool
  b |= 2; // type: _Bool
}
