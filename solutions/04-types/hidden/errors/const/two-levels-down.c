// extensions: const
void f(char **words, const void *data) {
  const char **all = words; // error: incompatible-types
  void *raw = data; // error: incompatible-types
  all == words; // error: invalid-operands
}
