// extensions: storage
static struct late early; // type: struct late
struct late { int n; };
static int main; // type: int
void f(void) {
  extern int g(void);
  static struct inner { char c; };
  auto struct inner s; // type: struct inner
}
