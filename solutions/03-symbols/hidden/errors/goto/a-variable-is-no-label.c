// extensions: goto
int f(int place) {
  mark: goto place; // error: undefined-label
  return mark; // error: undeclared
}
