struct entry { char tag; int value; };
void f(char flag) {
  char name[5];
  struct entry table[3];
}
