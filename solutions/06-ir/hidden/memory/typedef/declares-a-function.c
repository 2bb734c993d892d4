// A typedef of a function type can declare functions.
// extensions: typedef
#include <stdio.h>

typedef int Step(int);
Step up, down;

int main(void) {
  int n;
  scanf("%d", &n);
  return up(down(n));
}

int up(int n) { return n * 10; }
int down(int n) { return n - 1; }

// input: 4
// exit: 30
