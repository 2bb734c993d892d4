struct later;
void a[2]; // error: incomplete-type
int b[2][]; // error: incomplete-type
void f(struct later c[]); // error: incomplete-type
struct later { int n; };
