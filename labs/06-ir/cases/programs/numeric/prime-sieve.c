// Finds the primes up to 100,000 with a sieve, then reports on their number and spacing.
#include <stdio.h>

// Only odd numbers are stored: entry i stands for 2 * i + 1.
char composite[50000];

struct summary {
  int count;
  int largest;
  int twins;
  int widest_gap;
  int gap_start;
};

void sieve(int limit) {
  int entries = (limit + 1) / 2;
  for (int p = 3; p * p <= limit; p += 2) {
    if (composite[p / 2])
      continue;
    for (int i = p * p / 2; i < entries; i += p)
      composite[i] = 1;
  }
}

// Called once for each prime, so a call that leaks stack leaks a great deal of it.
void record(struct summary *summary, int prime) {
  int gap = prime - summary->largest;
  if (gap == 2)
    summary->twins++;
  if (gap > summary->widest_gap) {
    summary->widest_gap = gap;
    summary->gap_start = summary->largest;
  }
  summary->count++;
  summary->largest = prime;
}

int main(void) {
  int limit;
  scanf("%d", &limit); // input: 100000
  sieve(limit);

  struct summary summary = {1, 2};
  int entries = (limit + 1) / 2;
  for (int i = 1; i < entries; i++) {
    if (!composite[i])
      record(&summary, 2 * i + 1);
  }
  printf("%d primes up to %d\n", summary.count, limit);
  printf("largest: %d\n", summary.largest);
  printf("twin pairs: %d\n", summary.twins);
  printf("widest gap: %d, after %d\n", summary.widest_gap, summary.gap_start);
  return 0;
}

// expect: 9592 primes up to 100000
// expect: largest: 99991
// expect: twin pairs: 1224
// expect: widest gap: 72, after 31397
