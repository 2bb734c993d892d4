// The address on the left survives the indexing and the call on the right.
#include <stdio.h>

int at(int a[], int i) {
  return a[i];
}

int main(void) {
  int next[4], out[4];
  for (int i = 0; i < 4; i++)
    scanf("%d", &next[i]); // input: 2 0 3 1
  for (int i = 0; i < 4; i++)
    out[next[next[i]]] = next[i] * 10 + at(next, at(next, i));
  printf("%d %d %d %d\n", out[0], out[1], out[2], out[3]); // expect: 10 31 2 23
  return 0;
}
