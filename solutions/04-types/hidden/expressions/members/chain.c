struct node { int value; struct node *next; } n;

void test(void) {
  n.next->next->value; // expect: int
  (*n.next).next; // expect: struct node *
  &n.next->value; // expect: int *
}
