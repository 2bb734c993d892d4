// Each initialiser completes the type for its own variable.
// extensions: typedef
#include <stdio.h>

typedef int List[];
List few = {1, 2}, many = {3, 4, 5, 6};

int main(void) {
  List local = {7, 8, 9};
  int back;
  scanf("%d", &back);
  printf("%d %d %d\n", few[sizeof few / 4 - back], many[sizeof many / 4 - back],
         local[sizeof local / 4 - back]);
}

// input: 1
// expect: 2 6 9
