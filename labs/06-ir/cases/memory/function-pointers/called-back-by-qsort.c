// The library can call the program.
// extensions: const, function-pointers
#include <stdio.h>
#include <stdlib.h>

int descending(const void *a, const void *b) { return *(const int *)b - *(const int *)a; }

int main(void) {
  int data[5];
  for (int i = 0; i < 5; i++) scanf("%d", &data[i]);
  qsort(data, 5, sizeof *data, descending);
  printf("%d %d %d\n", data[0], data[2], data[4]);
}

// input: 5 3 9 1 7
// expect: 9 5 1
