// Entering a loop's body skips its first test and its setup.
// extensions: goto
#include <stdio.h>

int main(void) {
  int i;
  scanf("%d", &i);
  goto first;
  for (i = 0; i < 10; i++) {
    putchar(',');
  first:
    printf("%d", i);
  }
  putchar('\n');
}

// input: 7
// expect: 7,8,9
