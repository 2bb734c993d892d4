// Packs a knapsack by dynamic programming and again by branch and bound.
#include <stdio.h>

struct item {
  char name[8];
  int weight, value;
};

struct item items[12];
int count;
int best[13][41]; // best[i][room] uses only the items from i on
int visited;

int max(int a, int b) {
  return a > b ? a : b;
}

void fill_table(int capacity) {
  for (int i = count - 1; i >= 0; i--) {
    for (int room = 0; room <= capacity; room++) {
      best[i][room] = best[i + 1][room];
      if (items[i].weight <= room)
        best[i][room] = max(best[i][room], items[i].value + best[i + 1][room - items[i].weight]);
    }
  }
}

void print_choice(int room) {
  for (int i = 0; i < count; i++) {
    if (best[i][room] == best[i + 1][room])
      continue;
    room -= items[i].weight;
    printf("take %-7s leaving room for %d\n", items[i].name, room);
  }
}

// Gives up on a branch that could not beat the record even with every remaining item.
void branch(int i, int room, int value, int remaining, int *record) {
  visited++;
  if (room < 0 || value + remaining <= *record)
    return;
  *record = max(*record, value);
  if (i == count)
    return;
  struct item *item = &items[i];
  branch(i + 1, room - item->weight, value + item->value, remaining - item->value, record);
  branch(i + 1, room, value, remaining - item->value, record);
}

int main(void) {
  int capacity;
  scanf("%d", &capacity); // input: 32
  int total = 0;
  for (struct item *p = items; scanf("%7s %d %d", p->name, &p->weight, &p->value) == 3; p++) {
    total += p->value;
    count++;
  }

  fill_table(capacity);
  print_choice(capacity);
  int record = 0;
  branch(0, capacity, 0, total, &record);
  printf("table: %d, search: %d in %d visits\n", best[0][capacity], record, visited);
  return 0;
}

// input: tent 14 90 stove 7 41 rope 5 33 lamp 3 26 map 1 20
// input: water 11 75 book 4 9 camera 6 38 kettle 8 30
// expect: take tent    leaving room for 18
// expect: take map     leaving room for 17
// expect: take water   leaving room for 6
// expect: take camera  leaving room for 0
// expect: table: 223, search: 223 in 277 visits
