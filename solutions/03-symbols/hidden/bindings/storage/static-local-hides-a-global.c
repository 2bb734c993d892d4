// extensions: storage
extern int id/*1*/;
void f(void) { static char id/*2*/; auto char *p = &id/*2*/; }
int id/*1*/;
