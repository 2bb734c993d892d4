// Empty arms and constant conditions still choose the right path.
#include <stdio.h>

void carry_on(void) {
  if (0) return;
  puts("on"); // expect: on
}

int main(void) {
  carry_on();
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
