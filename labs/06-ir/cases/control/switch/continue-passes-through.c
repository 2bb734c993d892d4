// Inside a switch, break leaves the switch but continue repeats the loop.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  for (int i = 0; i < n; i++) {
    switch (i) {
      case 1: continue;
      case 2: break;
    }
    printf("%d\n", i);
  }
}

// input: 4
// expect: 0
// expect: 2
// expect: 3
