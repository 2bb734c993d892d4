// extensions: goto
void f(char c) {
  first: { int a[3]; second: { char b; } int d; }
  char e[5];
  if (c) goto second;
}
