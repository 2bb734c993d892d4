// A pointer to a union is a pointer to each member.
// extensions: union
#include <stdio.h>

union both {
  int number;
  char low;
};

int main(void) {
  union both u, *p = &u;
  scanf("%d", (int *)p);
  (*(char *)p)++;
  printf("%d %d %d\n", p->number, u.low, (void *)&u.low == (void *)&p->number);
}

// input: 513
// expect: 514 2 1
