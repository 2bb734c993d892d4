// extensions: storage
int data[3];
int f(int data) {
  { extern int data[]; return sizeof data; } // error: invalid-sizeof
}
