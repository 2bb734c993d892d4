int f(int a) {
  return a ? "x"; // error: syntax-error
}
