// The bytes after a global's first member are zero.
// extensions: union
#include <stdio.h>

union slot {
  char small;
  int large[2];
} slots[2] = {{1}, {-1}};
int after = 7;

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d %d %d\n", slots[i].large[0], slots[i].large[1], after);
}

// input: 1
// expect: 255 0 7
