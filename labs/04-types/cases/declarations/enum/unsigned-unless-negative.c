// extensions: enum
enum up { LOW, HIGH } a; // type: enum up
enum down { BELOW = -1, ZERO } b; // type: enum down
unsigned *p = &a;
int *q = &b;
