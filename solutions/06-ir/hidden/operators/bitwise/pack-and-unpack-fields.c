// Shifts and masks combine, with & binding tighter than ^ and ^ than |.
#include <stdio.h>

int main(void) {
  int red, green, blue;
  scanf("%d %d %d", &red, &green, &blue); // input: 18 200 7
  int colour = red << 16 | green << 8 | blue;
  printf("%d\n", colour); // expect: 1230855
  printf("%d %d %d\n", colour >> 16 & 255, colour >> 8 & 255, colour & 255); // expect: 18 200 7
  printf("%d\n", red | green ^ blue & 13); // expect: 223
  return 0;
}
