// extensions: c99
int n;
_Bool flags[] = {256, 0, &n}; // static: 1, 0, 1
