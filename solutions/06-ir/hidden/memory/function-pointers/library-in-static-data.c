// Static data may hold the address of a function that is never called by name.
// extensions: function-pointers
#include <stdio.h>
#include <stdlib.h>

struct { char *name; int (*apply)(int); } entries[] = {{"abs", abs}, {"putchar", putchar}};

int main(void) {
  int n;
  scanf("%d", &n);
  printf("%s %d", entries[0].name, entries[0].apply(n));
  entries[1].apply('\n');
}

// input: -12
// expect: abs 12
