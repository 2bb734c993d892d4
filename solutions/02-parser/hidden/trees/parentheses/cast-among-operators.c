int f(void **p) {
  return (char)*(unsigned *)p[0] * 2; // reads as: return ((char)(*((unsigned *)(p[0])))) * 2;
}
