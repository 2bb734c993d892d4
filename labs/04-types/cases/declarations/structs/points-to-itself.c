struct node {
  struct node *next;
  int *values[2];
};
struct node head; // type: struct node
