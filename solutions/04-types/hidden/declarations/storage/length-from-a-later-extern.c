// extensions: storage
int table[]; // type: int [5]
extern int table[5];
static char name[2];
extern char name[];
