// Side effects happen in an expression whose value is thrown away.
#include <stdio.h>

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 1 10
  (void)a++;
  (void)(b += a);
  (void)(a-- + ++b);
  (void)puts("kept"); // expect: kept
  printf("%d %d\n", a, b); // expect: 1 13
  return 0;
}
