/* Calls of many shapes. It needs no library, and gives its answer as the exit status. */
#include <stdarg.h>

struct item { char tag; int weight; short spare; };

static int total(int count, ...) {
  va_list list;
  va_start(list, count);
  int sum = 0;
  while (count-- > 0) sum += va_arg(list, int);
  va_end(list);
  return sum;
}

static int ackermann(int m, int n) {
  if (m == 0) return n + 1;
  return ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1));
}

static int mix(int a, int b, int c, int d, int e, int f) { return a * b - c / d + e % f; }
static long long widen(int a) { return (long long)a * 1000003; }

static struct item make(int n) {
  struct item item;
  item.tag = n;
  item.weight = n * n;
  return item;
}

static int step(int kind, int n) {
  switch (kind) {
  case 0: return total(1, n);
  case 1: return total(6, n, 1, 2, 3, 4, 5);
  case 2: n += step(0, n); /* falls through */
  case 3: return ackermann(2, n % 5);
  case 4: return mix(n, n + 1, n + 2, 3, n + 4, 5);
  case 5: return widen(n << 12) >> 32;
  default: return make(n).weight + make(n + 1).tag;
  }
}

int (*volatile stepper)(int, int) = step;

int compute(void) {
  unsigned hash = 0;
  for (int n = 0; n < 100; n++) hash = hash * 31 + stepper(n % 7, n);
  return hash % 251;
}
