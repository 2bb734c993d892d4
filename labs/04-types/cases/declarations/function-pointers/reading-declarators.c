// extensions: function-pointers
int (*handler)(int); // type: int (*)(int)
void (*table[3])(void); // type: void (*[3])(void)
int apply(int action(int)) { return 0; } // type: int (int (*)(int))
