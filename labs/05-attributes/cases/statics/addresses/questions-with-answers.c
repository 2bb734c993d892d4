// These have an answer wherever the linker puts things.
int a[4];
int length = &a[3] - a; // static: 3
int earlier = a < a + 1; // static: 1
int is_null = a == 0; // static: 0
char letter = "abc"[1]; // static: 98
