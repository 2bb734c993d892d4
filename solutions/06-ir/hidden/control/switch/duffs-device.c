// Cases may lie inside a loop inside the switch.
// extensions: switch
#include <stdio.h>

int main(void) {
  int count;
  while (scanf("%d", &count) == 1) {
    int trips = (count + 3) / 4;
    switch (count % 4) {
      case 0: do { putchar('a');
      case 3:      putchar('b');
      case 2:      putchar('c');
      case 1:      putchar('d');
              } while (--trips > 0);
    }
    putchar('\n');
  }
}

// input: 10 4 1
// expect: cdabcdabcd
// expect: abcd
// expect: d
