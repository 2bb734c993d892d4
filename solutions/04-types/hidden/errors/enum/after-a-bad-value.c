// extensions: enum
int n;
enum { A = n, B }; // error: invalid-enumerator
int x;
enum { C } x; // error: conflicting-types
void f(void) {
  *A;
  *B;
}
