/* Quicksort of 2,000 numbers, PARAM times, with a call for every comparison. */

int numbers[2000];

int less(int a, int b) { return a < b; }

void sort(int *items, int count) {
  int low = 0, high = count - 1, pivot;
  if (count < 2) return;
  pivot = items[count / 2];
  while (low <= high) {
    while (less(items[low], pivot)) low++;
    while (less(pivot, items[high])) high--;
    if (low <= high) {
      int held = items[low];
      items[low++] = items[high];
      items[high--] = held;
    }
  }
  sort(items, high + 1);
  sort(items + low, count - low);
}

int main(void) {
  unsigned seed = 1;
  int rounds = 1; /* PARAM */
  int i;
  while (rounds-- > 0) {
    for (i = 0; i < 2000; i++) {
      seed = seed * 1103515245u + 12345u;
      numbers[i] = seed % 100000u;
    }
    sort(numbers, 2000);
  }
  return numbers[0] > numbers[1999];
}
