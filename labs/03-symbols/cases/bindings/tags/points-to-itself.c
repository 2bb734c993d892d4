struct node/*1*/ { int value; struct node/*1*/ *next; };
int second(struct node/*1*/ *list) { return list->next->value; }
