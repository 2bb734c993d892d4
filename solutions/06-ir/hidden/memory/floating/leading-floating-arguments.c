// Every mixture of the first three arguments.
// extensions: floating
#include <stdio.h>

float fff(float a, float b, float c) { return a * 100 + b * 10 + c; }
double fdf(float a, double b, float c) { return a * 100 + b * 10 + c; }
double ddd(double a, double b, double c) { return a * 100 + b * 10 + c; }
int dif(double a, int b, float c) { return a * 100 + b * 10 + c; }

int main(void) {
  float x;
  scanf("%f", &x);
  printf("%g %g %g %d\n", fff(x, 2, 3), fdf(4, x, 5), ddd(6, 7, x), dif(x, 8, 9));
}

// input: 1.5
// expect: 173 420 671.5 239
