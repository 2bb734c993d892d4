// A logical or conditional expression runs for its effects when its value is unused.
#include <stdio.h>

void say(int n) {
  printf("%d\n", n); // expect: 1010
}

int main(void) {
  int no, yes;
  scanf("%d %d", &no, &yes); // input: 0 1
  int count = 0;
  no && count++;
  yes && (count += 10);
  yes || (count += 100);
  no || (count += 1000);
  yes ? say(count) : say(-1);
  no ? say(-2) : (void)0;
  return 0;
}
