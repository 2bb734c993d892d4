struct node { struct node *next; char *name; };
struct node ring = {&ring, "self"}; // static: &ring, &"self"
char *words[] = {"one", &"two"[2], 0}; // static: &"one", &"two" + 2, 0
char **last = &words[2]; // static: &words + 8
char **name = &ring.name; // static: &ring + 4
