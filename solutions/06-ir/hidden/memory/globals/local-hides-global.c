// A local with a global's name has its own storage, and only within its block.
#include <stdio.h>

int value = 1;

int global_value(void) {
  return value;
}

int main(void) {
  value += 10;
  {
    int value;
    scanf("%d", &value); // input: 500
    value++;
    printf("%d %d\n", value, global_value()); // expect: 501 11
  }
  printf("%d\n", value); // expect: 11
  return 0;
}
