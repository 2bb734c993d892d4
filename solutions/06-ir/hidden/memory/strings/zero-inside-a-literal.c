// A literal goes on past an embedded zero, and differs from one that stops there.
#include <stdio.h>
#include <string.h>

int main(void) {
  int i;
  scanf("%d", &i); // input: 3
  char *plain = "ab";
  char *two = "ab\0cd";
  char *other = "ab\0xy";
  printf("%s %s %s %s\n", plain, two, two + i, other + i); // expect: ab ab cd xy
  printf("%d %d\n", (int)sizeof "ab\0cd", (int)strlen(two)); // expect: 6 2
  return 0;
}
