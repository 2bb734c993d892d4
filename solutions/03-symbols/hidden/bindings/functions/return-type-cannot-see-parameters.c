char n/*1*/;
int (*row(int n/*2*/))[sizeof n/*1*/] {
  n/*2*/ = 0;
  return 0;
}
