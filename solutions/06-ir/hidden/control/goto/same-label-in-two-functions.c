// Each function has its own labels.
// extensions: goto
#include <stdio.h>

int magnitude(int n) {
  if (n >= 0) goto done;
  n = -n;
done:
  return n;
}

int main(void) {
  int n;
  scanf("%d", &n);
  n = magnitude(-n);
  goto done;
  n = 0;
done:
  return n;
}

// input: 5
// exit: 5
