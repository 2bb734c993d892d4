// A typedef is as signed, and as wide, as the type that it names.
// extensions: typedef
#include <stdio.h>

typedef unsigned Count;
typedef char Small;
typedef Small Tiny;

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%u %d %d\n", (Count)n / 3, (Tiny)n, (Count)n > 0);
}

// input: -200
// expect: 1431655698 56 1
