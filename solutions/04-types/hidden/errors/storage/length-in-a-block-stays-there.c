// extensions: storage
int one[]; void f(void) { extern int one[5], after[3]; } // error: conflicting-types
int after[];
void g(void) {
  sizeof after; // error: invalid-sizeof
}
int after[3];
