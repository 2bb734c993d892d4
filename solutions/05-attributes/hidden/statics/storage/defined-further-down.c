// extensions: storage
extern int table[];
static int *second = table + 1; // static: &table + 4
int table[2];
