// extensions: storage
static int open[]; // error: incomplete-type
extern int fine[];
void f(void) {
  static struct unknown local; // error: incomplete-type
}
