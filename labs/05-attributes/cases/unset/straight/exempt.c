void fill(int *);
int global;
int f(void) {
  int taken, array[2], plain;
  fill(&taken);
  return global + taken + array[0] + plain; // warning: used-before-set
}
