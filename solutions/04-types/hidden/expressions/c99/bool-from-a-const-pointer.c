// extensions: c99, const
void f(_Bool b, const char *text) {
  b = text; // type: _Bool
}
