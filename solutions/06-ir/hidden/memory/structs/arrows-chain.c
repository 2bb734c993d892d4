// Each arrow loads a pointer, and a struct may point to its own kind.
#include <stdio.h>

struct node {
  int value;
  struct node *next;
};

int main(void) {
  struct node a, b, c;
  scanf("%d %d %d", &a.value, &b.value, &c.value); // input: 1 20 300
  a.next = &b;
  b.next = &c;
  c.next = &a;
  a.next->next->value += a.next->value;
  a.next = a.next->next;
  printf("%d %d %d\n", a.next->value, a.next->next->value, b.next->next->next->value);
  return 0;
}

// expect: 320 1 320
