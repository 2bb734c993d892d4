// extensions: const, storage
extern const void start;
void f(void *v) {
  // It is defined elsewhere, so only dead code may name it.
  if (0) {
    &start; // type: const void *
  }
  &*v; // type: void *
}
