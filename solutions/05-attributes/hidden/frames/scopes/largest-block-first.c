void f(int n) {
  if (n) { int big[50]; } else { char small; }
  { int medium[3]; }
}
