int not_and(int n) { if (!(n && 0)) return 1; }
int and_else(int n) { if (n && 0) ; else return 1; }
int neither(int n) { if (0 || (n && 0)) ; else return 1; }
int either(int n) { if (n || 1) return 1; }
int both(int n) {
  if (n && 1) return 1;
} // warning: missing-return
int and_holds(int n) {
  if (n && 1) ; else return 1;
} // warning: missing-return
int or_holds(int n) {
  if (n || 0) ; else return 1;
} // warning: missing-return
