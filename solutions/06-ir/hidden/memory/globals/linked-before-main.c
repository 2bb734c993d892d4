// Static data may point to itself and to a global that is defined later.
#include <stdio.h>

struct node {
  int value;
  struct node *next;
};

struct node last;
struct node ring[2] = {{1, &ring[1]}, {20, &last}};
struct node last = {300, ring};

int main(void) {
  int steps;
  scanf("%d", &steps); // input: 5
  int sum = 0;
  for (struct node *p = ring; steps > 0; steps--, p = p->next)
    sum += p->value;
  printf("%d\n", sum); // expect: 342
  return 0;
}
