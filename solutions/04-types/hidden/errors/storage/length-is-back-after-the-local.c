// extensions: storage
int data[3];
void f(void) {
  for (char data; ; ) { extern int data[]; sizeof data; } // error: invalid-sizeof
  extern int data[];
  sizeof data;
}
