// Merge-sorts records by score, keeping ties in order and counting inversions.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct player {
  char name[10];
  int score;
};

// Merges the sorted runs before and after middle; returns the pairs that were out of order.
int merge(struct player *players, int middle, int count, struct player *spare) {
  int left = 0, right = middle, out = 0, inversions = 0;
  while (left < middle && right < count) {
    if (players[right].score > players[left].score) {
      spare[out++] = players[right++];
      inversions += middle - left;
    } else {
      spare[out++] = players[left++];
    }
  }
  while (left < middle)
    spare[out++] = players[left++];
  memcpy(players, spare, out * sizeof *players);
  return inversions;
}

int sort(struct player *players, int count, struct player *spare) {
  if (count < 2)
    return 0;
  int middle = count / 2;
  int inversions = sort(players, middle, spare);
  inversions += sort(players + middle, count - middle, spare);
  return inversions + merge(players, middle, count, spare);
}

void print_ranking(struct player *players, int count) {
  int rank = 1;
  for (int i = 0; i < count; i++) {
    if (i > 0 && players[i].score != players[i - 1].score)
      rank = i + 1;
    printf("%2d. %-9s %4d\n", rank, players[i].name, players[i].score);
  }
}

int main(void) {
  int count;
  scanf("%d", &count); // input: 11
  struct player *players = malloc(count * sizeof *players);
  struct player *spare = malloc(count * sizeof *spare);
  for (struct player *p = players; p < players + count; p++)
    scanf("%9s %d", p->name, &p->score);

  printf("%d inversions\n", sort(players, count, spare));
  print_ranking(players, count);
  free(spare);
  free(players);
  return 0;
}

// input: otter 310 heron 95 badger 310 lynx -20 marten 770 vole 95
// input: stoat 0 kestrel 1200 newt 310 adder 42 wren 770
// expect: 28 inversions
// expect:  1. kestrel   1200
// expect:  2. marten     770
// expect:  2. wren       770
// expect:  4. otter      310
// expect:  4. badger     310
// expect:  4. newt       310
// expect:  7. heron       95
// expect:  7. vole        95
// expect:  9. adder       42
// expect: 10. stoat        0
// expect: 11. lynx       -20
