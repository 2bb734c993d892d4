// A compound literal at file scope is static data.
// extensions: c99
#include <stdio.h>

struct node { int value; struct node *next; };
struct node *list = &(struct node){1, &(struct node){2, 0}};
int *numbers = (int[]){10, 20, 30} + 1;

int main(void) {
  int i;
  scanf("%d", &i);
  list->next->value += numbers[i];
  printf("%d %d\n", list->value, list->next->value);
}

// input: 1
// expect: 1 32
