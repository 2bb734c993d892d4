// extensions: c99
int f(int i) {
  return -(int[]){1, 2}[i]++ * 2; // reads as: return (-(((int[]){1, 2}[i])++)) * 2;
}
