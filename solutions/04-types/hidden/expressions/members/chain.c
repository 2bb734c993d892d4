struct node { int value; struct node *next; } n;

void test(void) {
  n.next->next->value; // type: int
  (*n.next).next; // type: struct node *
  &n.next->value; // type: int *
}
