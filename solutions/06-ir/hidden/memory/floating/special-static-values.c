// Static data may be -0, subnormal or huge.
// extensions: floating
#include <stdio.h>

char odd = 1;
double values[5] = {-0.0, 5e-324, 1e308 * 1.5, 4294967295u};
float singles[] = {-0.0f, 1e-45f, 16777217};

int main(void) {
  int first;
  scanf("%d", &first);
  for (int i = first; i < 5; i++) printf("%a %a\n", values[i], values[i] * 2 * odd);
  for (int i = first; i < 3; i++) printf("%a\n", singles[i]);
}

// input: 0
// expect: -0x0p+0 -0x0p+0
// expect: 0x0.0000000000001p-1022 0x0.0000000000002p-1022
// expect: 0x1.ab36d48e1acfp+1023 inf
// expect: 0x1.fffffffep+31 0x1.fffffffep+32
// expect: 0x0p+0 0x0p+0
// expect: -0x0p+0
// expect: 0x1p-149
// expect: 0x1p+24
