// A global pointer may start out pointing to another global.
#include <stdio.h>

int value = 5;
int table[4];
int *to_value = &value;
int *to_element = &table[2];

int main(void) {
  scanf("%d", to_element); // input: 30
  *to_value += table[2];
  printf("%d %d %d\n", value, table[0], table[2]); // expect: 35 0 30
  return 0;
}
