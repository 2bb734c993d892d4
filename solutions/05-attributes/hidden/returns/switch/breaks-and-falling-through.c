// extensions: switch
int falls(int n) {
  switch (n) { case 0: n++; default: return n; }
}
int breaks(int n) {
  switch (n) { default: return 1; case 0: break; }
} // warning: missing-return
int last(int n) {
  switch (n) { default: return 1; case 0: n++; }
} // warning: missing-return
