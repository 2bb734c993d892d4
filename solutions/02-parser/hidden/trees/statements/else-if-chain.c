int f(int a, int b) {
  if (a) return 1;
  else if (b) { return 2; }
  else if (3) ;
  else return 4;
  return 5;
}
