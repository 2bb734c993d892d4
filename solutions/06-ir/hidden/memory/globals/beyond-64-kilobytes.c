// Static data can be larger than a 16-bit offset reaches.
#include <stdio.h>

int before = 1;
int large[20000];
int after;
int *far = &large[19998];

int main(void) {
  int i;
  scanf("%d", &i); // input: 19999
  large[i] = 7;
  large[8192] = 8;
  *far = 9;
  after = 2;
  printf("%d %d %d %d %d %d\n", // expect: 1 7 8 9 0 2
         before, large[19999], large[i - 11807], large[i - 1], large[0], after);
  return 0;
}
