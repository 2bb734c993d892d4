// extensions: storage, c99
restrict int n; // error: invalid-qualifier
inline int count(void) {
  static int calls; // error: static-in-inline
  return calls++;
}
