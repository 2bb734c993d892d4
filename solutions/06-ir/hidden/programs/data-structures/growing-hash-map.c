// Counts remainders in an open-addressed hash map that doubles as it fills.
#include <stdio.h>
#include <stdlib.h>

struct slot {
  char used;
  int key, value;
};

struct map {
  struct slot *slots;
  int bits; // the capacity is 2 to this power
  int count;
};

int probes;

struct slot *find(struct map *map, int key) {
  unsigned mask = (1u << map->bits) - 1;
  unsigned i = key * 2654435769u >> (32 - map->bits);
  for (; map->slots[i].used && map->slots[i].key != key; i = (i + 1) & mask)
    probes++;
  return &map->slots[i];
}

void grow(struct map *map) {
  struct map old = *map;
  map->slots = calloc(1u << ++map->bits, sizeof(struct slot));
  for (int i = 0; i < 1 << old.bits; i++) {
    if (old.slots[i].used)
      *find(map, old.slots[i].key) = old.slots[i];
  }
  free(old.slots);
  printf("grew to %d slots at %d keys\n", 1 << map->bits, map->count);
}

// Returns the place of the key's value, which is zero for a new key.
int *at(struct map *map, int key) {
  if (4 * map->count >= 3 << map->bits)
    grow(map);
  struct slot *slot = find(map, key);
  if (!slot->used) {
    slot->used = 1;
    slot->key = key;
    map->count++;
  }
  return &slot->value;
}

int main(void) {
  int limit, modulus;
  scanf("%d %d", &limit, &modulus); // input: 150 91
  struct map map = {calloc(4, sizeof(struct slot)), 2};
  for (int i = -limit; i <= limit; i++)
    *at(&map, i * i * i % modulus) += 1;
  printf("%d keys, %d extra probes\n", map.count, probes);

  int key;
  while (scanf("%d", &key) == 1) // input: 0 1 -27 64 2
    printf("%d occurs %d times\n", key, find(&map, key)->value);
  free(map.slots);
  return 0;
}

// expect: grew to 8 slots at 3 keys
// expect: grew to 16 slots at 6 keys
// expect: grew to 32 slots at 12 keys
// expect: grew to 64 slots at 24 keys
// expect: 29 keys, 132 extra probes
// expect: 0 occurs 3 times
// expect: 1 occurs 15 times
// expect: -27 occurs 14 times
// expect: 64 occurs 16 times
// expect: 2 occurs 0 times
