// A return inside blocks leaves the whole function.
#include <stdio.h>

int pick(int a, int b) {
  {
    int inner = b;
    {
      return inner;
    }
  }
  return a;
}

int main(void) {
  int a, b;
  scanf("%d %d", &a, &b); // input: 1 2
  printf("%d\n", pick(a, b)); // expect: 2
  return 0;
}
