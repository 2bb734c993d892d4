int count, *next;
struct point { int x, y; } origin;
void reset(struct point *p) { p->x = p->y = count; }
