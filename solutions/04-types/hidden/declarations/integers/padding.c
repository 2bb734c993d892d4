// extensions: integers
struct mixed { unsigned char a; short b; signed char c; long d; unsigned short e; };
void f(void) {
  sizeof(struct mixed); // type: unsigned int = 16
}
