// A static array takes no room in the frame.
// extensions: storage
#include <stdio.h>

int sink(int n) {
  static int seen[50000];
  seen[n * 200] = n;
  return n ? sink(n - 1) + seen[n * 200] : seen[49999];
}

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d\n", sink(n));
}

// input: 200
// expect: 20100
