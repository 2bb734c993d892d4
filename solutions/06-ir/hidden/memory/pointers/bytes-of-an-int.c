// A cast to char * changes the width of loads and stores; the low byte comes first.
#include <stdio.h>

int main(void) {
  unsigned word;
  scanf("%u", &word); // input: 2216829713
  void *untyped = &word;
  char *bytes = untyped;
  printf("%d %d %d %d\n", bytes[0], bytes[1], bytes[2], bytes[3]); // expect: 17 35 34 -124
  bytes[1] = 0;
  (void)*(void *)(bytes + 1);
  printf("%x\n", *(unsigned *)untyped); // expect: 84220011
  return 0;
}
