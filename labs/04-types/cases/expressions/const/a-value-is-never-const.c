// extensions: const
void f(const int n, const char *text, char *buffer) {
  n; // type: int
  &n; // type: const int *
  text = buffer; // type: const char *
  (const char)n; // type: char
}
