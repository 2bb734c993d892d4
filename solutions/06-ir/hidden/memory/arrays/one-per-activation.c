// Each recursive call has its own local array, which its callee can read.
#include <stdio.h>

int descend(int depth, int outer[]) {
  int own[3];
  for (int i = 0; i < 3; i++)
    own[i] = outer[(i + 1) % 3] + depth;
  int below = 0;
  if (depth > 0)
    below = descend(depth - 1, own);
  return below * 2 + own[0] - outer[2];
}

int main(void) {
  int depth;
  scanf("%d", &depth); // input: 4
  int start[3];
  scanf("%d %d %d", start, start + 1, start + 2); // input: 1 20 300
  printf("%d\n", descend(depth, start)); // expect: 2812
  return 0;
}
