// Allocates, resizes and frees at random, and checks that every block is aligned and keeps its
// contents. The heap is small, so this also fails unless memory is reused and merged.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *blocks[64];
unsigned sizes[64];
unsigned state = 1;

unsigned below(unsigned limit) {
  state = state * 1103515245 + 12345;
  return (state >> 8) % limit;
}

void expect(int holds, char *what) {
  if (holds) return;
  puts(what);
  exit(1);
}

void expect_filled(char *block, unsigned size, int byte) {
  for (unsigned i = 0; i < size; i++) expect(block[i] == byte, "a block changed");
}

void change(int i) {
  unsigned size = 1 + below(below(8) ? 40 : 2000);
  int action = below(3);
  expect_filled(blocks[i], sizes[i], i);
  if (action == 0) {
    blocks[i] = realloc(blocks[i], size);
    expect_filled(blocks[i], size < sizes[i] ? size : sizes[i], i);
  } else {
    free(blocks[i]);
    blocks[i] = action == 1 ? malloc(size) : calloc(size, 1);
    if (action == 2) expect_filled(blocks[i], size, 0);
  }
  expect(blocks[i] && (unsigned)blocks[i] % 8 == 0, "no aligned block");
  memset(blocks[i], i, sizes[i] = size);
}

// Fills the heap with small blocks, frees them out of order, and asks for it all in one piece.
void exhaust(void) {
  void **lists[2] = {NULL, NULL};
  unsigned total = 0;
  for (void **node; (node = malloc(20)); total += 20) {
    *node = lists[total / 20 % 2];
    lists[total / 20 % 2] = node;
  }
  for (int i = 0; i < 2; i++) {
    for (void **next; lists[i]; lists[i] = next) {
      next = *lists[i];
      free(lists[i]);
    }
  }
  char *all = malloc(total);
  expect(total > 100000 && all, "freed blocks were not merged");
  expect(!realloc(all, 2 * total), "realloc went past the limit");
}

int main(void) {
  for (int turn = 0; turn < 2500; turn++) change(below(64));
  for (int i = 0; i < 64; i++) free(blocks[i]);
  expect(malloc(0) != NULL, "malloc(0) gave NULL");
  expect(!malloc(-1) && !malloc(0x7fff0000) && !calloc(65536, 65536), "an impossible size");
  expect(!realloc(malloc(8), 0), "realloc to 0 kept the block");
  exhaust();
  puts("ok");
  return 0;
}
