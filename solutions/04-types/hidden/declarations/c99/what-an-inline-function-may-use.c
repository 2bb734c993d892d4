// extensions: c99, storage, const
static int calls;
extern inline int count(void) { return calls; }
inline int step(int n) {
  static const int size = 2;
  inline int step(int);
  return n + size;
}
