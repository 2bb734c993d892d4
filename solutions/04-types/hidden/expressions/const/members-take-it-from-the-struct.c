// extensions: const
struct s { int n; char name[4]; int *p; };
void f(const struct s *s) {
  &s->n; // type: const int *
  s->name; // type: const char *
  *s->p = 1; // type: int
}
