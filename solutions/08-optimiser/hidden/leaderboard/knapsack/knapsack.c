// The 0/1 knapsack problem, and the number of ways to fill the sack exactly.
#include <stdio.h>

int main(void) {
  int items, capacity;
  unsigned seed;
  int weight[40], value[40], best[401] = {0};
  unsigned ways[401] = {1};
  scanf("%d %d %u", &items, &capacity, &seed);
  for (int i = 0; i < items; i++) {
    seed = seed * 1103515245 + 12345;
    weight[i] = 5 + (seed >> 16) % 40;
    value[i] = weight[i] + (seed >> 24) % 30;
  }
  for (int i = 0; i < items; i++) {
    for (int room = capacity; room >= weight[i]; room--) {
      int with = best[room - weight[i]] + value[i];
      if (with > best[room]) best[room] = with;
      ways[room] += ways[room - weight[i]];
    }
  }
  printf("%d %u\n", best[capacity], ways[capacity]);
  return 0;
}

// input: 33 330 577
// expect: 689 46947988
