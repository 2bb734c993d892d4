struct point { int x, y; };
void draw(struct point corners[4], void *pen) {} // expect: void (struct point *, void *)
