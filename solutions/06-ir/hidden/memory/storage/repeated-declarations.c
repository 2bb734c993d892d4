// However often it is declared, there is one object.
// extensions: storage
#include <stdio.h>

static int count;
static int count = 4;
extern int count;
int zero;
extern int zero;
extern int never_defined;

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d\n", count + n, zero);
}

// input: 9
// expect: 13 0
