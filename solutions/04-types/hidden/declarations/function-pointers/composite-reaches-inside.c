// extensions: function-pointers
int (*compare)(); // type: int (*)(void *, void *)
int (*compare)(void *, void *);
int each(int (int *));
int each(int (*visit)()) { return 0; }
