// A variable may take a typedef's name in an inner scope.
// extensions: typedef
#include <stdio.h>

typedef char T;

int main(void) {
  int n;
  scanf("%d", &n);
  {
    int T = 50;
    printf("%d\n", (T) * n);
  }
  printf("%d\n", (T)(n * 50));
}

// input: 6
// expect: 300
// expect: 44
