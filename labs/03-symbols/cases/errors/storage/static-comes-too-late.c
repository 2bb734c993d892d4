// extensions: storage
int count;
static int count; // error: conflicting-linkage
