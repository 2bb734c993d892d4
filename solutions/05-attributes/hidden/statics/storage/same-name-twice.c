// extensions: storage
char *f(void) {
  static char text[] = "f"; // static: "f"
  static char *end = text + 1; // static: &text + 1
  return end;
}
char *g(void) {
  static char text[] = "gg"; // static: "gg"
  static char *end = text + 2; // static: &text + 2
  return end;
}
