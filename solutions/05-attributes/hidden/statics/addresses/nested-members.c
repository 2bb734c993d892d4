struct inner { char tag; int values[3]; };
struct outer { int id; struct inner in; } all[2];
int *a = all[1].in.values; // static: &all + 28
int *b = &(all + 1)->in.values[2]; // static: &all + 36
char *c = &all->in.tag; // static: &all + 4
