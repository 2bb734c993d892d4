// extensions: const, storage
extern const void start;
void f(void *v) {
  &start; // type: const void *
  &*v; // type: void *
}
