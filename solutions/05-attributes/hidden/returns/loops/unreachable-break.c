int after_return(void) { for (;;) { return 1; break; } }
int after_continue(void) { for (;;) { continue; break; } }
int never_taken(void) { for (;;) if (0) break; }
int before_return(int n) {
  for (;;) { if (n) break; return 1; }
} // warning: missing-return
