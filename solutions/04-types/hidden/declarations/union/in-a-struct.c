// extensions: union
struct tagged { char kind; union { char c; int *p; } as; } t = {1, 'c'};
void f(void) {
  t.as.p; // type: int *
}
