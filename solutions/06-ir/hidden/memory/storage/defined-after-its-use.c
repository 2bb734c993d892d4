// extern lets a function use a global that is defined later.
// extensions: storage
#include <stdio.h>

extern int primes[];
extern int *last;

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d %d\n", primes[i], *last);
}

int primes[] = {2, 3, 5, 7};
int *last = primes + 3;

// input: 2
// expect: 5 7
