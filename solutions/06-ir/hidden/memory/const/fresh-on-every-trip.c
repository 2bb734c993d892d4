// A const local in a loop gets a new value each time.
// extensions: const
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  while (n) {
    const struct { const int id; char tag[3]; } item = {n--, "ab"};
    printf("%d%s\n", item.id, item.tag);
  }
}

// input: 3
// expect: 3ab
// expect: 2ab
// expect: 1ab
