// Globals hold floats and doubles.
// extensions: floating
#include <stdio.h>

double table[] = {1.5, -2.25e10, 3};
float third = 1.0f / 3;
int whole = 7.9;

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%g %g %.9g %d\n", table[i], table[i + 1], third, whole);
}

// input: 1
// expect: -2.25e+10 3 0.333333343 7
