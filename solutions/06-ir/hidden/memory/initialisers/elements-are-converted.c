// Each value in a list is converted to its element's type and stored at that width.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 385
  char c = n;
  char bytes[4] = {n, -1, 'a'};
  int words[2] = {c, {n}};
  printf("%d %d %d %d\n", bytes[0], bytes[1], bytes[2], bytes[3]); // expect: -127 -1 97 0
  printf("%d %d\n", words[0], words[1]); // expect: -127 385
  return 0;
}
