// extensions: c99
int *primes = (int[]){2, 3, 5};
struct node { struct node *next; } *list = &(struct node){ &(struct node){0} };
