// An array of unions steps by a size that keeps each aligned.
// extensions: union
#include <stdio.h>

union odd {
  char text[5];
  int number;
};

int main(void) {
  union odd row[3];
  int i;
  scanf("%d", &i);
  row[i].number = 99;
  row[i - 1].text[4] = 1;
  printf("%d %d\n", (int)((char *)&row[i] - (char *)row), row[i].number);
}

// input: 2
// expect: 16 99
