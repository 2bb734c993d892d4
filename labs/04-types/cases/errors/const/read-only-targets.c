// extensions: const
void f(const int n, const char *text, char *const fixed) {
  n = 1; // error: not-assignable
  *text += 1; // error: not-assignable
  fixed++; // error: not-assignable
  *fixed = *text++;
}
