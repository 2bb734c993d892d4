int spins(int n) { do { if (n) continue; return 1; } while (1); }
int leaves(int n) {
  do { if (n) continue; return 1; } while (0);
} // warning: missing-return
