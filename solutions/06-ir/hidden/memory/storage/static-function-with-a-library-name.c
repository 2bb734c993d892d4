// A program's own function comes before the library's.
// extensions: storage
#include <stdio.h>

static int strlen(int n) { return n * 2; }
static int atoi(void);

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%-4s%d %d\n", "is", strlen(n), atoi());
}

static int atoi(void) { return 8; }

// input: 3
// expect: is  6 8
