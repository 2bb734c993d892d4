// extensions: integers
void f(short s, unsigned char uc, long l, unsigned u) {
  s + uc; // type: int
  l + s; // type: long
  l + u; // type: unsigned long
  uc << l; // type: int
}
