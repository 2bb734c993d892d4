// extensions: storage
int data[3];
void f(char data) {
  { char data; }
  { extern int data[]; sizeof data; } // error: invalid-sizeof
  { extern int data[]; sizeof data; } // error: invalid-sizeof
}
