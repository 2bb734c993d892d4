struct box { int *slot; };
struct box b;
int f(void) {
  return --*++b.slot; // reads as: return --(*(++(b.slot)));
}
