// Values from 2 to the 31st upwards fit an unsigned int.
// extensions: floating
#include <stdio.h>

int main(void) {
  double big, small;
  float edge;
  scanf("%lf %f %lf", &big, &edge, &small);
  printf("%u %u %u %u\n", (unsigned)big, (unsigned)edge, (unsigned)small, (unsigned)(float)big);
}

// input: 4000000000.75 2147483648 5.5
// expect: 4000000000 2147483648 5 4000000000
