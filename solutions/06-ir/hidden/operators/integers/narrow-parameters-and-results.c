// Arguments and results are converted to their declared types.
// extensions: integers
#include <stdio.h>

unsigned char low(short n) { return n; }
short same(unsigned short n) { return n; }

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%d %d %d\n", low(n), same(n), same(low(-n)));
}

// input: 98765
// expect: 205 -32307 51
