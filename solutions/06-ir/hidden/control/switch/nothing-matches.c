// With no match and no default, none of the body runs.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    puts("before any case");
    case 4: puts("four");
  }
  switch (n++) {}
  switch (n++) puts("no case at all");
  printf("%d\n", n);
}

// input: 5
// expect: 7
