// Each level of a recursion has its own result.
// extensions: struct-values
#include <stdio.h>

struct pair { int now, next; };

struct pair fibonacci(int n) {
  struct pair result = {0, 1};
  if (n == 0) return result;
  struct pair before = fibonacci(n - 1);
  result.now = before.next;
  result.next = before.now + before.next;
  return result;
}

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d\n", fibonacci(n).now);
}

// input: 20
// expect: 6765
