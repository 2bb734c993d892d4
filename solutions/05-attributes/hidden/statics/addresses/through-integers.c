int a[4];
struct s { char c; int v[4]; };
unsigned where = (unsigned)a; // static: &a
int *back = (int *)((int)a + 4); // static: &a + 4
int next = 1 + +(int)a; // static: &a + 1
void *any = (char *)(a + 1) + 1; // static: &a + 5
unsigned offset = (unsigned)&((struct s *)0)->v[2] / 4; // static: 3
