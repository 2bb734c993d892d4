// extensions: integers
long count;
int count; // error: conflicting-types
void f(signed char *s, unsigned long *ul) {
  char *c = s; // error: incompatible-types
  unsigned *u = ul; // error: incompatible-types
}
