// Designators place static data, and can settle an array's length.
// extensions: c99
#include <stdio.h>

struct entry { char key; int values[3]; };
struct entry table[] = {[2].values[1] = 7, 8, [0] = {.key = 'k'}, {'m', {[2] = 5}}};

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d %d %d\n", table[i].values[0], table[i].values[1], table[i].values[2]);
  printf("%c %c %d %d\n", table[0].key, table[1].key, table[1].values[2], (int)sizeof table);
}

// input: 2
// expect: 0 7 8
// expect: k m 5 48
