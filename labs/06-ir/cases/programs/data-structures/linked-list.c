// Keeps a sorted linked list, removes values from it and reverses it.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int value;
  struct node *next;
};

// Working on the link, not the node, saves a special case for the head.
void insert(struct node **link, int value) {
  while (*link != NULL && (*link)->value < value)
    link = &(*link)->next;
  struct node *node = malloc(sizeof *node);
  node->value = value;
  node->next = *link;
  *link = node;
}

int remove_multiples(struct node **link, int factor) {
  int removed = 0;
  while (*link != NULL) {
    struct node *node = *link;
    if (node->value % factor == 0) {
      *link = node->next;
      free(node);
      removed++;
    } else {
      link = &node->next;
    }
  }
  return removed;
}

struct node *reverse(struct node *list) {
  struct node *reversed = NULL;
  while (list != NULL) {
    struct node *rest = list->next;
    list->next = reversed;
    reversed = list;
    list = rest;
  }
  return reversed;
}

void print(char *title, struct node *list) {
  printf("%s:", title);
  for (; list != NULL; list = list->next)
    printf(" %d", list->value);
  putchar('\n');
}

int main(void) {
  struct node *list = NULL;
  int factor;
  scanf("%d", &factor); // input: 3
  int value;
  while (scanf("%d", &value) == 1) // input: 14 3 -6 27 8 1 20 9 8 -2
    insert(&list, value);
  print("sorted", list);

  printf("removed %d\n", remove_multiples(&list, factor));
  list = reverse(list);
  print("reversed", list);

  remove_multiples(&list, 1);
  print("emptied", list);
  return 0;
}

// expect: sorted: -6 -2 1 3 8 8 9 14 20 27
// expect: removed 4
// expect: reversed: 20 14 8 8 1 -2
// expect: emptied:
