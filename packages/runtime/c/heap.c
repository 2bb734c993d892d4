// malloc, calloc, realloc, aligned_alloc and free.
//
// The heap is a row of blocks and then, from `top` to `heap_end`, memory that no block has yet.
// A block starts with a header word, placed so that what follows it is aligned to 8. A free block
// also has its size in its last word, so that the block after it can find it. Freeing merges a
// block with its free neighbours: a free block never touches another, nor `top`.
//
// Free blocks are listed in bins, one for each power of two, and no list is ever searched.

#include <string.h>

char *sbrk(int count);

struct block {
  // The size, which is a multiple of 8 and at least 16. Add 1 if this block is free, and 2 if the
  // block before it is.
  unsigned header;
  // Only while it is free: the next block in its bin, and the pointer that points at this one.
  struct block *next;
  struct block **link;
};

// Bin i lists blocks of at least 16 << i bytes, and less than twice that.
struct block *bins[28];
unsigned free_blocks;
char *top;
char *heap_end;

struct block **bin_for(unsigned size) {
  struct block **bin = bins;
  for (; size >= 32; size >>= 1) bin++;
  return bin;
}

void add_to_bin(char *start, unsigned size) {
  struct block *block = (struct block *)start;
  block->header = size + 1;
  *(unsigned *)(start + size - 4) = size;
  *(unsigned *)(start + size) |= 2;
  block->link = bin_for(size);
  block->next = *block->link;
  if (block->next) block->next->link = &block->next;
  *block->link = block;
  free_blocks++;
}

// Returns the block's size.
unsigned take_from_bin(struct block *block) {
  *block->link = block->next;
  if (block->next) block->next->link = block->link;
  free_blocks--;
  return block->header & ~7u;
}

// Uses the first `size` of `available` bytes, and frees the rest if they would make a block.
void trim(char *start, unsigned size, unsigned available) {
  if (available - size >= 16) {
    add_to_bin(start + size, available - size);
  } else {
    size = available;
    *(unsigned *)(start + size) &= ~2u;
  }
  *(unsigned *)start = size + (*(unsigned *)start & 2);
}

// Tries to have `size` bytes above `top`. Nothing else calls sbrk, so the heap is in one piece.
int extend_heap(unsigned size) {
  if (!top) {
    heap_end = sbrk(8) + 8;
    top = heap_end - ((unsigned)(heap_end - 4) & 7);
  }
  unsigned more = (size - (heap_end - top) + 4095) & ~4095u;
  if (sbrk(more) == (char *)-1) return 0;
  heap_end += more;
  return 1;
}

void *malloc(size_t count) {
  if (count > 0x7fff0000) return NULL;
  unsigned size = count <= 12 ? 16 : (count + 11) & ~7u;

  // The first block of this size's bin may be large enough. Any block of a later bin is.
  if (free_blocks) {
    for (struct block **bin = bin_for(size); bin != bins + 28; bin++) {
      struct block *block = *bin;
      if (block && block->header >= size) {
        trim((char *)block, size, take_from_bin(block));
        return &block->next;
      }
    }
  }

  if (heap_end - top < size && !extend_heap(size)) return NULL;
  char *start = top;
  top += size;
  *(unsigned *)start = size;
  return start + 4;
}

void free(void *memory) {
  if (!memory) return;
  char *start = (char *)memory - 4;
  unsigned header = *(unsigned *)start;
  char *end = start + (header & ~7u);
  if (header & 2) {
    start -= *(unsigned *)(start - 4);
    take_from_bin((struct block *)start);
  }
  if (end == top) {
    top = start;
  } else {
    if (*(unsigned *)end & 1) end += take_from_bin((struct block *)end);
    add_to_bin(start, end - start);
  }
}

void *calloc(size_t count, size_t size) {
  if (size && count > 0xffffffffu / size) return NULL;
  void *memory = malloc(count * size);
  return memory ? memset(memory, 0, count * size) : NULL;
}

void *realloc(void *memory, size_t count) {
  if (!memory) return malloc(count);
  if (!count) {
    free(memory);
    return NULL;
  }
  if (count > 0x7fff0000) return NULL;
  unsigned size = count <= 12 ? 16 : (count + 11) & ~7u;
  char *start = (char *)memory - 4;
  unsigned old_size = *(unsigned *)start & ~7u;
  char *end = start + old_size;

  // Stay in place if the space after the block allows, so that growing by steps seldom copies.
  if (end == top) {
    if (size <= heap_end - start || extend_heap(size - old_size)) {
      *(unsigned *)start += size - old_size;
      top = start + size;
      return memory;
    }
  } else {
    unsigned following = *(unsigned *)end;
    unsigned available = following & 1 ? old_size + (following & ~7u) : old_size;
    if (size <= available) {
      if (following & 1) take_from_bin((struct block *)end);
      trim(start, size, available);
      return memory;
    }
  }

  void *moved = malloc(count);
  if (moved) {
    memcpy(moved, memory, old_size - 4);
    free(memory);
  }
  return moved;
}

// Takes a longer block, splits it at an aligned address, and frees the front.
void *aligned_alloc(size_t alignment, size_t count) {
  if (alignment <= 8) return malloc(count);
  if (alignment & (alignment - 1) || (count | alignment) > 0x3fffffff) return NULL;
  char *memory = malloc(count + alignment + 16);
  if (!memory) return NULL;
  unsigned front = 16 + (-(unsigned)(memory + 16) & (alignment - 1));
  unsigned *header = (unsigned *)memory - 1;
  header[front / 4] = (*header & ~7u) - front;
  *header = front + (*header & 2);
  free(memory);
  return memory + front;
}
