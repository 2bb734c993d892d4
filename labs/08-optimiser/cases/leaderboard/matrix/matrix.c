// Raises a matrix to the third power.
#include <stdio.h>

unsigned a[24][24], b[24][24], c[24][24];
int n;

void multiply(unsigned out[][24], unsigned x[][24], unsigned y[][24]) {
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < n; j++) {
      unsigned sum = 0;
      for (int k = 0; k < n; k++) sum += x[i][k] * y[k][j];
      out[i][j] = sum;
    }
  }
}

int main(void) {
  int seed;
  unsigned trace = 0;
  scanf("%d %d", &n, &seed);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) a[i][j] = (i * seed + j * j) % 19;
  multiply(b, a, a);
  multiply(c, b, a);
  for (int i = 0; i < n; i++) trace += c[i][i] + c[i][n - 1 - i];
  printf("%u\n", trace);
  return 0;
}

// input: 18 5
// expect: 8692077
