// Pointers that the searching functions return can be tested, subtracted and stored through.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
  char path[32];
  scanf("%31s", path); // input: labs/ir/lower.ts
  printf("%d %d\n", (int)(strchr(path, '/') - path), (int)(strstr(path, "low") - path));
  if (strchr(path, '!')) puts("found");
  printf("%d\n", (int)((char *)memchr(path, 'r', 10) - path));
  *strrchr(path, '.') = '\0';
  puts(strrchr(path, '/') + 1);
  return 0;
}

// expect: 4 8
// expect: 6
// expect: lower
