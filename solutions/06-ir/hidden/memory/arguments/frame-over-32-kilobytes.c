// Locals, parameters and the return address lie beyond a 16-bit offset.
#include <stdio.h>

int twice(int n) {
  return 2 * n;
}

int work(int index, int b, int c, int d, int e, int f) {
  int before = b;
  int large[10000];
  int after = c;
  large[0] = d;
  large[index] = twice(e);
  large[9998] = f;
  return before + after + large[0] + large[9999] + large[index - 1] + e;
}

int main(void) {
  int index;
  scanf("%d", &index); // input: 9999
  printf("%d %d\n", work(index, 1, 20, 300, 4000, 50000), index); // expect: 62321 9999
  return 0;
}
