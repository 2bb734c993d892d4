int f(int a) {
  return !~-+*&a; // reads as: return !(~(-(+(*(&a)))));
}
