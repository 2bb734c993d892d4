// Assigning to the innermost of three variables of one name changes only that one.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 1
  {
    int x;
    scanf("%d", &x); // input: 2
    {
      int x;
      x = 3;
      printf("%d\n", x); // expect: 3
    }
    printf("%d\n", x); // expect: 2
  }
  printf("%d\n", x); // expect: 1
  return 0;
}
