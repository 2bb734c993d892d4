// Both arms of ?: take the wider type.
// extensions: floating
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  for (int i = 0; i < 2; i++) printf("%g %.9g\n", (i ? n : 0.5) / 2, i ? 0.1f : n);
}

// input: 3
// expect: 0.25 3
// expect: 1.5 0.100000001
