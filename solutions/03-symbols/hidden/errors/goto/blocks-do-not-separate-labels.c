// extensions: goto
void f(int n) {
  if (n) { same: n++; }
  else { same: n--; } // error: duplicate-label
}
