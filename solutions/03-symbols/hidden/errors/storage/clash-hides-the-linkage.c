// extensions: storage
int size(void);
static int size; // error: different-kind
