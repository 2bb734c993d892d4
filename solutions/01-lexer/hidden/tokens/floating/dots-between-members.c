// extensions: floating
struct pair { double e1, f; } pair = {1.e1, 1.f};
double sum(void) { return pair.e1+1e+1+pair.f-.1; }
