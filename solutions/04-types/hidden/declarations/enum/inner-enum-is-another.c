// extensions: enum
enum e { A } outer;
void f(void) {
  enum e { A = -5 } inner = outer; // type: enum e
  A; // type: int = -5
}
