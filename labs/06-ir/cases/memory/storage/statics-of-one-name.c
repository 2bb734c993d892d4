// Static locals that share a name are different objects.
// extensions: storage
#include <stdio.h>

int total = 1000;

int add(int n) {
  static int total;
  return total += n;
}

int multiply(int n) {
  static int total = 1;
  return total *= n;
}

int main(void) {
  int n;
  scanf("%d", &n);
  add(n);
  multiply(n);
  printf("%d %d %d\n", add(n), multiply(n), total);
}

// input: 5
// expect: 10 25 1000
