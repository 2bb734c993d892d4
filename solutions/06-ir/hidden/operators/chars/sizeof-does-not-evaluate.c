// The operand of sizeof has no side effects.
#include <stdio.h>

char noisy(void) {
  puts("called");
  return 'x';
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  int total = sizeof(n++) + sizeof(n = 9) + sizeof noisy();
  printf("%d %d\n", total, n); // expect: 9 3
  return 0;
}
