// The edit distance between two pseudo-random strings.
#include <stdio.h>

char first[100], second[100];
int table[101][101];

int smaller(int a, int b) { return a < b ? a : b; }

unsigned fill(char *text, int length, unsigned seed) {
  while (length-- > 0) {
    seed = seed * 69069 + 1;
    *text++ = 'a' + (seed >> 24) % 4;
  }
  return seed;
}

int distance(char *s, int m, char *t, int n) {
  for (int i = 0; i <= m; i++) table[i][0] = i;
  for (int j = 0; j <= n; j++) table[0][j] = j;
  for (int i = 1; i <= m; i++) {
    for (int j = 1; j <= n; j++) {
      int change = table[i - 1][j - 1] + (s[i - 1] != t[j - 1]);
      table[i][j] = smaller(change, smaller(table[i - 1][j], table[i][j - 1]) + 1);
    }
  }
  return table[m][n];
}

int main(void) {
  int m, n;
  unsigned seed;
  scanf("%d %d %u", &m, &n, &seed);
  fill(second, n, fill(first, m, seed));
  printf("%d\n", distance(first, m, second, n));
  return 0;
}

// input: 60 70 3
// expect: 38
