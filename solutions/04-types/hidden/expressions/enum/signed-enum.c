// extensions: enum
enum sign { MINUS = -1, PLUS = 1 } s;
enum bit { OFF } b;
void f(void) {
  -s; // type: int
  s = b; // type: enum sign
  s++; // type: enum sign
  s * b; // type: unsigned int
}
