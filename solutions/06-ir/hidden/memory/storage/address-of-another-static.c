// A static local may be initialised with the address of one.
// extensions: storage
#include <stdio.h>

int take(void) {
  static int queue[] = {11, 22, 33, 44};
  static int *next = &queue[1];
  static char *name = "queue" + 1;
  putchar(*name++);
  return *next++;
}

int main(void) {
  int n;
  scanf("%d", &n);
  while (n--) printf("%d\n", take());
}

// input: 2
// expect: u22
// expect: e33
