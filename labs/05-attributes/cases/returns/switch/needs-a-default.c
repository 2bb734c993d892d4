// extensions: switch
int covered(int n) {
  switch (n) { case 0: return 1; default: return 2; }
}
int open(int n) {
  switch (n) { case 0: return 1; }
} // warning: missing-return
