// A label may share its name with anything else.
// extensions: goto
#include <stdio.h>

int main(void) {
  int end;
  scanf("%d", &end);
  goto t1;
main:
  if (end-- > 0) puts("main");
  else goto end;
t1:
  goto main;
end:
  printf("%d\n", end);
}

// input: 2
// expect: main
// expect: main
// expect: -1
