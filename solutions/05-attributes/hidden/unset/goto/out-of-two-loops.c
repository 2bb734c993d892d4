// extensions: goto
int f(int n) {
  int found;
  while (1) {
    while (n--) if (n == 3) goto none;
    if (n) { found = n; break; }
    goto none;
  }
  return found;
none:
  return -1;
}
