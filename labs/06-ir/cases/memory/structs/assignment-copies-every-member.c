// Assigning a struct makes an independent copy of all of it.
#include <stdio.h>

struct date {
  int year, month, day;
};

int main(void) {
  struct date first, second;
  scanf("%d %d %d", &first.year, &first.month, &first.day); // input: 1986 7 21
  second = first;
  first.day = 1;
  printf("%d %d %d\n", second.year, second.month, second.day); // expect: 1986 7 21
  printf("%d\n", first.day); // expect: 1
  return 0;
}
