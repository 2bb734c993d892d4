// extensions: c99, storage
static int helper(void) { return 1; }
inline int next(void) {
  static int count; // error: static-in-inline
  extern inline int promised(void); // error: never-defined
  return helper(); // error: static-in-inline
}
