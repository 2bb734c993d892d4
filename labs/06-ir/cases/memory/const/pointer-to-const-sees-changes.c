// What a pointer to const points at may still change.
// extensions: const
#include <stdio.h>

int main(void) {
  int n;
  const int *view = &n;
  scanf("%d", &n);
  int before = *view;
  n *= 5;
  printf("%d %d\n", before, *view);
}

// input: 3
// expect: 3 15
