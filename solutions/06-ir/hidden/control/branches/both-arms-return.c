// A function may end with an if whose arms both return; labels differ between functions.
#include <stdio.h>

int larger(int a, int b) {
  if (a > b)
    return a;
  else
    return b;
}

int smaller(int a, int b) {
  if (a > b)
    return b;
  else
    return a;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 8 -8
  printf("%d %d %d %d\n", larger(a, b), larger(b, a), smaller(a, b), smaller(b, a));
  return 0;
}

// expect: 8 8 -8 -8
