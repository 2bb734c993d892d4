// A char subject is an int, so 200 does not match -56.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  char c = n;
  switch (c) {
    case 200: puts("two hundred"); break;
    case -56: puts("minus fifty-six"); break;
  }
}

// input: 200
// expect: minus fifty-six
