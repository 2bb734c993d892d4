// Every call sees the same static local.
// extensions: storage
#include <stdio.h>

int descend(int n) {
  static int calls;
  int mine = ++calls;
  if (n) descend(n - 1);
  return calls * 10 + mine;
}

int main(void) {
  int n;
  scanf("%d", &n);
  return descend(n);
}

// input: 4
// exit: 51
