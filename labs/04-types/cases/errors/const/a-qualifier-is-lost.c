// extensions: const
void f(const char *text) {
  char *plain = text; // error: incompatible-types
}
