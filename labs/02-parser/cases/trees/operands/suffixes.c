struct node { int values[2]; struct node *next; };
int max(int a, int b);
int f(struct node *n) {
  return max(n->next[0].values[1], n->values[0]++); // reads as: return max((((n->next)[0]).values)[1], ((n->values)[0])++);
}
