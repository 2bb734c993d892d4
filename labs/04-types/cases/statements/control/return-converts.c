char narrow(int i) { return i; }
void *erase(int *p) { return p; }
void nothing(void) { return; }
