// Runs four sorts on the same numbers and counts their comparisons and swaps.
#include <stdio.h>

struct run {
  int count;
  int items[40];
  int comparisons, swaps;
};

int less(struct run *r, int i, int j) {
  r->comparisons++;
  return r->items[i] < r->items[j];
}

void swap(struct run *r, int i, int j) {
  int saved = r->items[i];
  r->items[i] = r->items[j];
  r->items[j] = saved;
  r->swaps++;
}

void bubble_sort(struct run *r) {
  int end = r->count, swapped;
  do {
    swapped = 0;
    for (int i = 1; i < end; i++) {
      if (less(r, i, i - 1)) {
        swap(r, i, i - 1);
        swapped = 1;
      }
    }
    end--;
  } while (swapped);
}

void selection_sort(struct run *r) {
  for (int i = 0; i < r->count - 1; i++) {
    int least = i;
    for (int j = i + 1; j < r->count; j++)
      least = less(r, j, least) ? j : least;
    if (least != i)
      swap(r, i, least);
  }
}

void shell_sort(struct run *r) {
  for (int gap = 13; gap > 0; gap /= 3)
    for (int i = gap; i < r->count; i++)
      for (int j = i; j >= gap && less(r, j, j - gap); j -= gap)
        swap(r, j, j - gap);
}

void sift_down(struct run *r, int parent, int end) {
  for (int child; (child = 2 * parent + 1) < end; parent = child) {
    if (child + 1 < end && less(r, child, child + 1))
      child++;
    if (!less(r, parent, child))
      break;
    swap(r, parent, child);
  }
}

void heap_sort(struct run *r) {
  for (int i = r->count / 2; i-- > 0;)
    sift_down(r, i, r->count);
  for (int end = r->count - 1; end > 0; end--) {
    swap(r, 0, end);
    sift_down(r, 0, end);
  }
}

void report(char *name, struct run *r) {
  int weighted = 0;
  for (int i = 0; i < r->count; i++)
    weighted += (i + 1) * r->items[i];
  printf("%-9s %3d comparisons %3d swaps, from %d to %d, weighted sum %d\n", name,
         r->comparisons, r->swaps, r->items[0], r->items[r->count - 1], weighted);
}

int main(void) {
  struct run input = {0};
  while (scanf("%d", &input.items[input.count]) == 1)
    input.count++;

  struct run runs[] = {input, input, input, input};
  char *names[] = {"bubble", "selection", "shell", "heap"};
  bubble_sort(&runs[0]);
  selection_sort(&runs[1]);
  shell_sort(&runs[2]);
  heap_sort(&runs[3]);
  for (int i = 0; i < 4; i++)
    report(names[i], runs + i);
  return 0;
}

// input: 61 -3 88 14 14 502 -77 9 230 45 0 71 -18 333 6
// input: 97 25 -240 58 12 140 3 76 -1 39 410 8 66 21 50
// expect: bubble    390 comparisons 211 swaps, from -240 to 502, weighted sum 60885
// expect: selection 435 comparisons  21 swaps, from -240 to 502, weighted sum 60885
// expect: shell     143 comparisons  82 swaps, from -240 to 502, weighted sum 60885
// expect: heap      205 comparisons 126 swaps, from -240 to 502, weighted sum 60885
