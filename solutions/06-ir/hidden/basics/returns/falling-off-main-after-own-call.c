// Main does not pass on the result that its last call left behind.
#include <stdio.h>

int echo(int n) {
  printf("read %d\n", n); // expect: read 33
  return n;
}

int main(void) {
  int n;
  scanf("%d", &n); // input: 33
  echo(n);
}
