// extensions: integers
void f(short s, unsigned long ul, long l) {
  s /= ul; // type: short
  l %= 3u; // type: long
  ul <<= s; // type: unsigned long
}
