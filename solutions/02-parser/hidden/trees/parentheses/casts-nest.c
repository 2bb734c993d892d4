int f(void **p) {
  return (int)(char)*(unsigned *)p[0]; // reads as: return (int)((char)(*((unsigned *)(p[0]))));
}
