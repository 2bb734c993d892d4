struct s { char bytes[sizeof(int) * 2 - 1]; };

void test(void) {
  int local[7 % -4][sizeof(struct s)]; // type: int [3][7]
  sizeof(char[(3 > 2) + 4]); // type: unsigned int = 5
}
