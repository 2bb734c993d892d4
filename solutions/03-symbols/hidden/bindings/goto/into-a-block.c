// extensions: goto
void f(int n) {
  goto inner/*1*/;
  while (n) { if (n) { inner/*1*/: n--; } }
  goto inner/*1*/;
}
