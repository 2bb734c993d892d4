// extensions: const
struct s { int n; };
void f(const struct s *from, struct s *to, char **words) {
  char *const *fixed = words;
  *to = *from; // type: struct s
  to->n ? *to : *from; // type: struct s
}
