// A char argument takes a whole word, so the arguments after it are not displaced.
#include <stdio.h>

void report(char a, int *b, char c, char d, char e, char *f, char g, int *sum) {
  *sum = a + *b + c + d + e + g;
  printf("%d %d %s %d\n", d, e, f, g); // expect: -56 -55 sixth 44
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 200
  int sum;
  report(1, &n, 'c', n, n + 1, "sixth", n + 100, &sum);
  printf("%d\n", sum); // expect: 233
  return 0;
}
