// A call in a loop's condition is made again for every test.
#include <stdio.h>

int main(void) {
  int n, sum = 0, count = 0;
  while (scanf("%d", &n) == 1) { // input: 5 10 -3 40
    sum += n;
    count++;
  }
  printf("%d %d\n", count, sum); // expect: 4 52
  return 0;
}
