// Sorts numbers with quicksort, then looks some up by binary search.
#include <stdio.h>

void swap(int *a, int *b) {
  int saved = *a;
  *a = *b;
  *b = saved;
}

// Moves the last element to its final place and returns that place.
int partition(int a[], int low, int high) {
  int boundary = low;
  for (int i = low; i < high; i++) {
    if (a[i] < a[high])
      swap(&a[i], &a[boundary++]);
  }
  swap(&a[boundary], &a[high]);
  return boundary;
}

void quicksort(int a[], int low, int high) {
  if (low >= high)
    return;
  int middle = partition(a, low, high);
  quicksort(a, low, middle - 1);
  quicksort(a, middle + 1, high);
}

int find(int a[], int count, int key) {
  int low = 0, high = count - 1;
  while (low <= high) {
    int middle = low + (high - low) / 2;
    if (a[middle] == key)
      return middle;
    if (a[middle] < key)
      low = middle + 1;
    else
      high = middle - 1;
  }
  return -1;
}

int main(void) {
  int numbers[32];
  int count;
  scanf("%d", &count); // input: 16
  for (int i = 0; i < count; i++)
    scanf("%d", &numbers[i]); // input: 52 -7 300 18 0 91 -64 18 5 77 1024 -1 36 8 63 29

  quicksort(numbers, 0, count - 1);
  for (int i = 0; i < count; i++)
    printf("%d%c", numbers[i], i + 1 < count ? ' ' : '\n');

  int key;
  while (scanf("%d", &key) == 1) { // input: -64 36 40 1024
    int index = find(numbers, count, key);
    if (index < 0)
      printf("%d is missing\n", key);
    else
      printf("%d is at %d\n", key, index);
  }
  return 0;
}

// expect: -64 -7 -1 0 5 8 18 18 29 36 52 63 77 91 300 1024
// expect: -64 is at 0
// expect: 36 is at 9
// expect: 40 is missing
// expect: 1024 is at 15
