// Numbers, arrays and pointers with no initialiser are zero throughout.
#include <stdio.h>

int table[100];
char kinds[3];
char *name;

int main(void) {
  int i;
  scanf("%d", &i); // input: 99
  table[i - 1] = -1;
  printf("%d %d %d\n", table[0], table[i], kinds[2]); // expect: 0 0 0
  if (name) puts("not null");
  return 0;
}
