// extensions: integers
void f(unsigned short us, unsigned char uc) {
  -us; // type: int
  ~uc; // type: int
  us * us; // type: int
  us++; // type: unsigned short
  uc >>= us; // type: unsigned char
}
