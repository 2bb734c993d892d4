// A condition of type char is tested after it has been narrowed.
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n); // input: 512
  char c;
  if (n) puts("int"); // expect: int
  if ((char)n) puts("cast");
  if ((c = n)) puts("assigned");
  if ((c = n + 128)) puts("sign bit"); // expect: sign bit
  return 0;
}
