struct hidden *h;
int open[];

void test(void) {
  sizeof *h; // error: invalid-sizeof
  sizeof open; // error: invalid-sizeof
  sizeof(int(void)); // error: invalid-sizeof
  sizeof h;
}
