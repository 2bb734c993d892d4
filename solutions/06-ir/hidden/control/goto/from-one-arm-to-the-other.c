// A goto may cross from then to else.
// extensions: goto
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  if (n) {
    puts("then");
    goto other;
  } else {
    puts("start of else");
  other:
    puts("end of else");
  }
}

// input: 1
// expect: then
// expect: end of else
