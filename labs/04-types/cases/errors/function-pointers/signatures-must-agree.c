// extensions: function-pointers
int one(int);
void f(int (*two)(int, int)) {
  two = one; // error: incompatible-types
  two(1); // error: argument-count
}
