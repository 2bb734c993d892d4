// extensions: storage, c99
static int calls;
static inline _Bool count(void) { return calls++; } // type: _Bool (void)
inline int twice(int n) { return 2 * n + calls; }
extern int twice(int);
