// extensions: storage
int data[3];
void f(void) {
  extern int data[];
  static char text[] = "abc"; // type: char [4]
  sizeof data; // type: unsigned int = 12
}
