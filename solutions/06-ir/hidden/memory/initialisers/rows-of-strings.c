// Each literal in a list fills one row of a char matrix.
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 1
  char words[3][6] = {"one", {"three"}, {'h', 'i'}};
  printf("%s %s %s\n", words[0], words[i], words[i + 1]); // expect: one three hi
  printf("%d\n", words[0][5]); // expect: 0
  return 0;
}
