// Empty arms and constant conditions still choose the right path.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 3
  if (n) {
  } else {
    puts("zero");
  }
  if (n > 5) {
  } else {
    puts("small"); // expect: small
  }
  if (0) puts("never");
  if (1) puts("always"); // expect: always
  else puts("never");
  return 0;
}
