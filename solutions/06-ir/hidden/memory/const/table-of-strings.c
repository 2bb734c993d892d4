// const globals are static data.
// extensions: const
#include <stdio.h>

const char *const names[] = {"zero", "one", "two"};
const int lengths[3] = {4, 3, 3};
const int *const last = &lengths[2];

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%s %d %d\n", names[i], lengths[i - 2], *last);
}

// input: 2
// expect: two 4 3
