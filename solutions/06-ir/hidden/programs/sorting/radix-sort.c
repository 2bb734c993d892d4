// Sorts unsigned keys four bits at a time and checks the result against insertion sort.
#include <stdio.h>
#include <string.h>

unsigned state;

unsigned next_random(void) {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return state;
}

// One stable counting sort, on the digit at the given bit position.
void distribute(unsigned *from, unsigned *to, int count, int shift) {
  int starts[17];
  memset(starts, 0, sizeof starts);
  for (int i = 0; i < count; i++)
    starts[(from[i] >> shift & 15) + 1]++;
  for (int digit = 1; digit < 16; digit++)
    starts[digit] += starts[digit - 1];
  for (int i = 0; i < count; i++)
    to[starts[from[i] >> shift & 15]++] = from[i];
}

void radix_sort(unsigned *keys, int count) {
  unsigned spare[64];
  for (int shift = 0; shift < 32; shift += 8) {
    distribute(keys, spare, count, shift);
    distribute(spare, keys, count, shift + 4);
  }
}

void insertion_sort(unsigned *keys, int count) {
  for (int i = 1; i < count; i++) {
    unsigned key = keys[i];
    int j = i;
    for (; j > 0 && keys[j - 1] > key; j--)
      keys[j] = keys[j - 1];
    keys[j] = key;
  }
}

int main(void) {
  int count;
  scanf("%d %u", &count, &state); // input: 48 2463534242
  unsigned keys[64], copy[64];
  for (int i = 0; i < count; i++)
    keys[i] = copy[i] = next_random();

  radix_sort(keys, count);
  insertion_sort(copy, count);
  puts(memcmp(keys, copy, count * sizeof *keys) == 0 ? "the sorts agree" : "the sorts differ");
  for (int i = 0; i < count; i += 6)
    printf("%2d %08x %u\n", i, keys[i], keys[i]);
  return 0;
}

// expect: the sorts agree
// expect:  0 06076678 101148280
// expect:  6 2c8429c7 746858951
// expect: 12 4a47a13d 1246208317
// expect: 18 550f1d05 1427053829
// expect: 24 73011ae6 1929452262
// expect: 30 94ba4780 2495235968
// expect: 36 ac29fca6 2888432806
// expect: 42 d3872ea7 3548851879
