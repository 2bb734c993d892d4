// extensions: function-pointers
int one(void) { return 1; }
int (*table[])(void) = {one, &one, 0}; // static: &one, &one, 0
