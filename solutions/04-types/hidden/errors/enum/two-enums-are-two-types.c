// extensions: enum
enum a { A } x;
enum b { B } *p = &x; // error: incompatible-types
enum b x; // error: conflicting-types
void f(void) {
  A = 1; // error: not-assignable
}
