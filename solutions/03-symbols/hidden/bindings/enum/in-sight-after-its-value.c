// extensions: enum
enum { N/*1*/ = 1 };
int f(void) {
  enum { N/*2*/ = N/*1*/ + 1, M = N/*2*/ };
  return N/*2*/;
}
