// extensions: enum
enum colour { RED, GREEN } c;
void f(void) {
  GREEN; // type: int = 1
  c; // type: enum colour
  c + 1; // type: unsigned int
}
