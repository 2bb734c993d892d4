struct node {
  struct node *fine;
  struct node whole; // error: incomplete-type
};
