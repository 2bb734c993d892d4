// qsort and bsearch. Like glibc's, qsort is a merge sort, so equal elements keep their order.

#include <stddef.h>

void *malloc(size_t count);
void free(void *memory);
void *memcpy(void *to, const void *from, size_t count);

typedef int Compare(const void *, const void *);

void merge_sort(char *first, size_t count, size_t size, Compare *compare, char *spare) {
  if (count < 2) return;
  char *middle = first + count / 2 * size;
  char *end = first + count * size;
  merge_sort(first, count / 2, size, compare, spare);
  merge_sort(middle, count - count / 2, size, compare, spare);

  char *left = first;
  char *right = middle;
  char *next = spare;
  for (; left != middle && right != end; next += size) {
    char **least = compare(left, right) <= 0 ? &left : &right;
    memcpy(next, *least, size);
    *least += size;
  }
  // What is left of the right half is in its place already.
  memcpy(next, left, middle - left);
  memcpy(first, spare, right - first);
}

void swap_bytes(char *a, char *b, size_t size) {
  for (; size; size--, a++, b++) {
    char byte = *a;
    *a = *b;
    *b = byte;
  }
}

// For when the heap has no room for a merge.
void shell_sort(char *first, size_t count, size_t size, Compare *compare) {
  for (size_t gap = count / 3 + 1;; gap = gap / 3 + 1) {
    size_t stride = gap * size;
    for (size_t i = stride; i < count * size; i += size) {
      for (size_t j = i; j >= stride && compare(first + j - stride, first + j) > 0; j -= stride) {
        swap_bytes(first + j - stride, first + j, size);
      }
    }
    if (gap == 1) return;
  }
}

void qsort(void *first, size_t count, size_t size, Compare *compare) {
  char *spare = malloc(count * size);
  if (spare) merge_sort(first, count, size, compare, spare);
  else shell_sort(first, count, size, compare);
  free(spare);
}

void *bsearch(const void *key, const void *first, size_t count, size_t size, Compare *compare) {
  size_t low = 0;
  while (low < count) {
    size_t middle = (low + count) / 2;
    char *element = (char *)first + middle * size;
    int order = compare(key, element);
    if (!order) return element;
    if (order < 0) count = middle;
    else low = middle + 1;
  }
  return NULL;
}
