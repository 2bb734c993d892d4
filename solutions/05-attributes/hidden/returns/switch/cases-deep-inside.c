// extensions: switch
int dead(int n) {
  switch (n) { default: return 0; if (0) { case 1: n++; } }
} // warning: missing-return
int spins(int n) {
  switch (n) { break; while (1) { default: n++; } }
}
int inner(int n) {
  switch (n) { case 0: switch (n) { default: return 1; } return 2; }
} // warning: missing-return
