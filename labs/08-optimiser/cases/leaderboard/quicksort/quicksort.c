// Sorts pseudo-random numbers, by quicksort down to short runs and then by insertion.
#include <stdio.h>

int values[2000];
unsigned state;

int next(void) {
  state = state * 1103515245 + 12345;
  return (state >> 16) & 32767;
}

void swap(int *a, int *b) {
  int kept = *a;
  *a = *b;
  *b = kept;
}

void quicksort(int *v, int low, int high) {
  if (high - low < 8) return;
  int pivot = v[(low + high) / 2], i = low, j = high;
  while (i <= j) {
    while (v[i] < pivot) i++;
    while (v[j] > pivot) j--;
    if (i <= j) {
      swap(&v[i], &v[j]);
      i++;
      j--;
    }
  }
  quicksort(v, low, j);
  quicksort(v, i, high);
}

void insertion(int *v, int n) {
  for (int i = 1; i < n; i++) {
    int item = v[i], j = i;
    for (; j > 0 && v[j - 1] > item; j--) v[j] = v[j - 1];
    v[j] = item;
  }
}

int main(void) {
  int n;
  unsigned check = 0;
  scanf("%d %u", &n, &state);
  for (int i = 0; i < n; i++) values[i] = next();
  quicksort(values, 0, n - 1);
  insertion(values, n);
  for (int i = 0; i < n; i++) check = check * 31 + values[i];
  printf("%d %u\n", values[n / 2], check);
  return 0;
}

// input: 900 1
// expect: 17031 1567096345
