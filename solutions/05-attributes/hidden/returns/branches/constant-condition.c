int always(void) { if (2 > 1) return 1; }
int otherwise(void) { if (0) ; else return 1; }
int never(void) {
  if (0) return 1;
} // warning: missing-return
