int a[4];
unsigned where = (unsigned)a; // static: &a
int *back = (int *)((int)a + 4); // static: &a + 4
void *any = (char *)(a + 1) + 1; // static: &a + 5
