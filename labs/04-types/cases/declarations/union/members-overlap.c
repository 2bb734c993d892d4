// extensions: union
union word { int whole; char bytes[5]; } w = {1};
void f(void) {
  sizeof w; // type: unsigned int = 8
}
