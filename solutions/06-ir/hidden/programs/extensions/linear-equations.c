// Gaussian elimination with pivoting, in two precisions.
// extensions: enum, typedef, storage, const, floating, struct-values
#include <math.h>
#include <stdio.h>

enum { N = 3 };
typedef struct { double at[N + 1]; } Row;

static Row minus(Row a, double k, Row b) {
  for (int i = 0; i <= N; i++) a.at[i] -= k * b.at[i];
  return a;
}

int main(void) {
  Row rows[N];
  for (int i = 0; i < N * (N + 1); i++) scanf("%lf", &rows[i / (N + 1)].at[i % (N + 1)]);
  for (int c = 0; c < N; c++) {
    int best = c;
    for (int r = c + 1; r < N; r++) {
      if (fabs(rows[r].at[c]) > fabs(rows[best].at[c])) best = r;
    }
    const Row pivot = rows[best];
    rows[best] = rows[c];
    for (int r = 0; r < N; r++) {
      rows[r] = r == c ? pivot : minus(rows[r], rows[r].at[c] / pivot.at[c], pivot);
    }
  }
  for (int r = 0; r < N; r++) {
    float single = (float)rows[r].at[N] / (float)rows[r].at[r];
    printf("%.12f %.8f\n", rows[r].at[N] / rows[r].at[r], single);
  }
}

// input: 0 2 1 7  1 1 1 6  3 -1 2 7.5
// expect: 0.750000000000 0.75000000
// expect: 1.750000000000 1.75000000
// expect: 3.500000000000 3.49999976
