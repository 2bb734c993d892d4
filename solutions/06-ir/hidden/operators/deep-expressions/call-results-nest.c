// Calls inside the arguments of calls each leave a value waiting.
#include <stdio.h>

int mix(int a, int b) {
  return a * 3 - b;
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 2
  int result = mix(x + mix(x, 1) * mix(2, x), x * 5 - mix(mix(x, x) + 1, x - mix(7, x))) -
      mix(1, x) * (x + mix(x - mix(x, 3), mix(4, x) / mix(x, 4)));
  printf("%d\n", result); // expect: 94
  return 0;
}
