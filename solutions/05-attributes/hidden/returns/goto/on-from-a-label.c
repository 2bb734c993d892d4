// extensions: goto
int inside_another(int n) {
  goto outer;
  outer: { if (n) goto inner; return 1; inner: n++; }
} // warning: missing-return
int out_of_a_block(int n) {
  { return 1; in: n++; }
  n++;
} // warning: missing-return
int to_the_test(int n) {
  do { return 1; in: n++; } while (0);
} // warning: missing-return
int round_again(int n) { do { return 1; in: n++; } while (1); }
