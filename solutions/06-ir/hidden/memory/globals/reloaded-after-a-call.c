// A global is stored before a call and read again after it.
#include <stdio.h>

int level;

void twice(void) {
  level *= 2;
}

int main(void) {
  int start;
  scanf("%d", &start); // input: 3
  level = start + 1;
  twice();
  int seen = level++;
  twice();
  printf("%d %d\n", seen, level); // expect: 8 18
  return 0;
}
