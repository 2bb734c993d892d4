int f(int a) {
  return sizeof (char) a; // error: syntax-error
}
