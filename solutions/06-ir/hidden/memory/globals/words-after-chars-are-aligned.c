// An int that follows char data is still on a word boundary.
#include <stdio.h>

char flag = 'y';
int first = 1000;
char code[5] = "abcd";
int second[2] = {-2, 70000};
char blank[3];
int third;
char negative = -3;

int main(void) {
  scanf("%d", &third); // input: 12
  blank[2] = flag;
  flag = 'z';
  printf("%d %d %d %d %d %d %d\n", flag, first, code[3], second[1], blank[2], third, negative);
  return 0;
}

// expect: 122 1000 100 70000 121 12 -3
