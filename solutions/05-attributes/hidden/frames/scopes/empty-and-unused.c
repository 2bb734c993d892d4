int shared[100];
void nothing(void) {}
void unused(int a, int b, int c, int d, int e, int g) {}
void dead(void) { return; int never[4]; }
