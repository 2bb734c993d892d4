// Raises a matrix to a power by squaring, and finds determinants by cofactors.
#include <stdio.h>

struct matrix {
  int size;
  int at[4][4];
};

// The result may be one of the operands.
void multiply(struct matrix *result, struct matrix *a, struct matrix *b, int modulus) {
  struct matrix product = {a->size};
  for (int i = 0; i < a->size; i++) {
    for (int j = 0; j < a->size; j++) {
      for (int k = 0; k < a->size; k++)
        product.at[i][j] += a->at[i][k] * b->at[k][j];
      product.at[i][j] %= modulus;
    }
  }
  *result = product;
}

void power(struct matrix *result, struct matrix *base, int exponent, int modulus) {
  struct matrix square = *base, product = {base->size};
  for (int i = 0; i < base->size; i++)
    product.at[i][i] = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1)
      multiply(&product, &product, &square, modulus);
    multiply(&square, &square, &square, modulus);
  }
  *result = product;
}

int determinant(struct matrix *m) {
  if (m->size == 0)
    return 1;
  int sum = 0;
  for (int skipped = 0, sign = 1; skipped < m->size; skipped++, sign = -sign) {
    struct matrix rest = {m->size - 1};
    for (int i = 0; i < rest.size; i++)
      for (int j = 0; j < rest.size; j++)
        rest.at[i][j] = m->at[i + 1][j + (j >= skipped)];
    sum += sign * m->at[0][skipped] * determinant(&rest);
  }
  return sum;
}

void print_row(int row[], int size) {
  for (int j = 0; j < size; j++)
    printf("%7d", row[j]);
  putchar('\n');
}

int main(void) {
  struct matrix m = {0}, result;
  int exponent;
  while (scanf("%d %d", &m.size, &exponent) == 2) {
    for (int i = 0; i < m.size * m.size; i++)
      scanf("%d", &m.at[i / m.size][i % m.size]);
    printf("determinant %d; to the power %d:\n", determinant(&m), exponent);
    power(&result, &m, exponent, 10007);
    for (int i = 0; i < m.size; i++)
      print_row(result.at[i], m.size);
  }
  return 0;
}

// input: 2 1000  1 1  1 0
// input: 4 21  2 -1 0 3  1 4 -2 0  0 5 1 -1  3 0 2 6
// expect: determinant -1; to the power 1000:
// expect:    1115   6463
// expect:    6463   4659
// expect: determinant 42; to the power 21:
// expect:    7621    618    774   8409
// expect:    8624   7375   4675   3907
// expect:   -2117  -2063  -4143   -294
// expect:    8154   1620   9830   3199
