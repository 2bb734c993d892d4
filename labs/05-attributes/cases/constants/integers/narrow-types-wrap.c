// extensions: integers
void use(long);
void f(void) {
  use((unsigned char)-1); // folds: 255
  use((short)40000); // folds: -25536
  use(-1L < 1u); // folds: 0
}
