// More values wait at once than the machine has registers.
#include <stdio.h>

int main(void) {
  int x;
  scanf("%d", &x); // input: 3
  int result = x * 2 - (x * 3 + (x * 6 - (x * 11 - (x * 18 + (x * 27 - (x * 38 - (x * 51 +
      (x * 66 - (x * 83 - (x * 102 + (x * 123 - (x * 146 - (x * 171 + (x * 198 - (x * 227 -
      (x * 258 + (x * 291 - (x * 326 - (x * 363 + (x * 402 - (x * 443 - (x * 486 + (x * 531 -
      (x * 578 - (x * 627 + (x * 678 - (x * 731 - (x * 786 + (x * 843 - (x * 902 - (x * 963 +
      (x * 1026 - (x * 1091 - (x * 1158 + (x * 1227 - (x * 1298 - (x * 1371 + (x * 1446 -
      (x * 1523 - (x * 1602 + (x * 1683 - (x * 1766 - (x * 1851 + (x * 1938 - (x * 2027 -
      (x * 2118 + x * 2211))))))))))))))))))))))))))))))))))))))))))))));
  printf("%d\n", result); // expect: -40296
  return 0;
}
