// extensions: struct-values
struct late;
struct late make(void) {} // error: incomplete-type
void take(struct late value) {} // error: incomplete-type
