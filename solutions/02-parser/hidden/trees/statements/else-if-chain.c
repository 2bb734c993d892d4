int f(int a) {
  if (a < 0) return 1;
  else if (a == 0) { return 2; }
  else if (a == 1) ;
  else return 4;
  return 5;
}
