// A free cell reuses its bytes as a link.
// extensions: union
#include <stdio.h>

union cell {
  union cell *next;
  int pair[2];
} pool[4];

int main(void) {
  int n;
  scanf("%d", &n);
  union cell *free_cells = NULL;
  for (int i = 0; i < n; i++) pool[i].next = free_cells, free_cells = &pool[i];
  for (int k = 10; free_cells; k += 10) {
    union cell *taken = free_cells;
    free_cells = taken->next;
    taken->pair[0] = k;
  }
  printf("%d %d\n", pool[0].pair[0], pool[3].pair[0]);
}

// input: 4
// expect: 40 10
