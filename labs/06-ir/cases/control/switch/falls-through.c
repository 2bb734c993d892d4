// Without a break, control runs on into the next case.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    case 3: puts("three");
    case 2: puts("two");
    case 1: puts("one"); break;
    case 0: puts("zero");
  }
}

// input: 2
// expect: two
// expect: one
