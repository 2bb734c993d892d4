// extensions: goto
int f(int n) {
  int *kept = 0;
again:
  { int scratch = n; n = scratch - 1; }
  if (kept) return *kept;
  int later = 7;
  kept = &later;
  goto again;
}
