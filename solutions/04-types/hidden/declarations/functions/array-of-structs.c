struct point { int x, y; };
void draw(struct point corners[4], void *pen) {} // type: void (struct point *, void *)
