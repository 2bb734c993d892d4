// What a list leaves out is zero, even where the stack held something else.
#include <stdio.h>

void scribble(void) {
  int junk[32];
  for (int i = 0; i < 32; i++)
    junk[i] = -1;
}

void show(int first) {
  int a[5] = {first, 2};
  printf("%d %d %d %d %d\n", a[0], a[1], a[2], a[3], a[4]); // expect: 8 2 0 0 0
}

int main(void) {
  int first;
  scanf("%d", &first); // input: 8
  scribble();
  show(first);
  return 0;
}
