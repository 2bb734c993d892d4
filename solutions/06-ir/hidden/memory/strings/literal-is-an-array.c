// A literal can be indexed, measured, joined to its neighbour and returned.
#include <stdio.h>

char *answer(int yes) {
  if (yes)
    return "yes";
  return "no";
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 171
  printf("%c%c\n", "0123456789abcdef"[n / 16], *("0123456789" "abcdef" + n % 16)); // expect: ab
  printf("%d %d %d\n", (int)sizeof "four", (int)sizeof("a" "bc"), (int)sizeof ""); // expect: 5 4 1
  printf("%s %s\n", answer(n), answer(0)); // expect: yes no
  return 0;
}
