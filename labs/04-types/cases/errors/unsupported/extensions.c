struct point { int x, y; };
struct point origin(void); // error: struct-values
int (*handler)(int); // error: function-pointers
