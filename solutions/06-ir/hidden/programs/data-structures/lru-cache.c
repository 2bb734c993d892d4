// Simulates a least-recently-used cache on a circular doubly linked list.
#include <stdio.h>

struct page {
  struct page *previous, *next;
  int number;
  int hits;
};

// The sentinel of an empty ring points to itself both ways.
struct page ring = {&ring, &ring};
struct page frames[8];
int frames_used;

void detach(struct page *page) {
  page->previous->next = page->next;
  page->next->previous = page->previous;
}

void attach_at_front(struct page *page) {
  page->previous = &ring;
  page->next = ring.next;
  ring.next->previous = page;
  ring.next = page;
}

struct page *take_frame(int capacity) {
  if (frames_used < capacity)
    return &frames[frames_used++];
  struct page *oldest = ring.previous;
  printf("evict %d after %d hits\n", oldest->number, oldest->hits);
  detach(oldest);
  return oldest;
}

// Returns whether the page was already in the cache.
int touch(int number, int capacity) {
  struct page *page = ring.next;
  while (page != &ring && page->number != number)
    page = page->next;
  int hit = page != &ring;
  if (hit) {
    page->hits++;
    detach(page);
  } else {
    page = take_frame(capacity);
    page->number = number;
    page->hits = 0;
  }
  attach_at_front(page);
  return hit;
}

int main(void) {
  int capacity;
  scanf("%d", &capacity); // input: 4
  int number, hits = 0, total = 0;
  for (; scanf("%d", &number) == 1; total++) // input: 7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 5 1
    hits += touch(number, capacity);

  printf("%d of %d hit (%d%%)\n", hits, total, 100 * hits / total);
  for (struct page *page = ring.previous; page != &ring; page = page->previous)
    printf("page %d in frame %d\n", page->number, (int)(page - frames));
  return 0;
}

// expect: evict 7 after 0 hits
// expect: evict 1 after 0 hits
// expect: evict 4 after 0 hits
// expect: evict 3 after 2 hits
// expect: evict 2 after 3 hits
// expect: 12 of 21 hit (57%)
// expect: page 7 in frame 0
// expect: page 0 in frame 1
// expect: page 5 in frame 3
// expect: page 1 in frame 2
