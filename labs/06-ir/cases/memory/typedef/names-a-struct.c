// A typedef may name a struct before its members are known.
// extensions: typedef
#include <stdio.h>

typedef struct node Node;
struct node {
  int value;
  Node *next;
};

int main(void) {
  Node last = {0}, first = {0, &last};
  scanf("%d %d", &first.value, &last.value);
  for (Node *n = &first; n; n = n->next) printf("%d\n", n->value);
}

// input: 8 9
// expect: 8
// expect: 9
