// A variable declared before the cases exists, though its initialiser never runs.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    int inner = puts("never");
    case 1:
      inner = n + 41;
      printf("%d\n", inner);
  }
}

// input: 1
// expect: 42
