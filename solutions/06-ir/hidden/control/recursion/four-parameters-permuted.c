// The towers of Hanoi need all four parameters after the first recursive call.
#include <stdio.h>

void hanoi(int discs, int from, int to, int spare) {
  if (discs == 0)
    return;
  hanoi(discs - 1, from, spare, to);
  printf("disc %c: %c to %c\n", '0' + discs, from, to);
  hanoi(discs - 1, spare, to, from);
}

int main(void) {
  int discs;
  scanf("%d", &discs); // input: 3
  hanoi(discs, 'A', 'C', 'B');
  return 0;
}

// expect: disc 1: A to C
// expect: disc 2: A to B
// expect: disc 1: C to B
// expect: disc 3: A to C
// expect: disc 1: B to A
// expect: disc 2: B to C
// expect: disc 1: A to C
