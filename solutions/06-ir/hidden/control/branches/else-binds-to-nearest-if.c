// In nested ifs, each else belongs to the closest if that has none.
#include <stdio.h>

int classify(int a, int b) {
  int kind = 0;
  if (a)
    if (b)
      kind = 1;
    else
      kind = 2;
  else if (b)
    kind = 3;
  return kind;
}

int main(void) {
  int no, yes;
  scanf("%d %d", &no, &yes); // input: 0 1
  printf("%d %d %d %d\n", // expect: 0 3 2 1
         classify(no, no), classify(no, yes), classify(yes, no), classify(yes, yes));
  return 0;
}
