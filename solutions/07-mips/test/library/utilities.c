// ctype.h, rand, sorting and searching, aligned_alloc, and formatting into a string.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

int comparisons;

// Only the first byte counts, so the others show what became of equal elements.
int by_first_byte(const void *a, const void *b) {
  comparisons++;
  return *(const char *)a - *(const char *)b;
}

void characters(void) {
  int (*tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                         islower, isprint, ispunct, isspace, isupper, isxdigit};
  for (int c = EOF; c < 256; c++) {
    for (int i = 0; i < 12; i++) putchar(tests[i](c) ? '1' : '0');
    printf(" %d %d\n", tolower(c), toupper(c));
  }
}

void sorting(int count) {
  char items[40][3];
  for (int i = 0; i < count; i++) sprintf(items[i], "%c%c", 'a' + rand() % 12, '0' + i);
  qsort(items, count, 3, by_first_byte);
  for (int i = 0; i < count; i++) printf("%s ", items[i]);
  for (char key = 'a'; key < 'n'; key++) {
    char *found = bsearch(&key, items, count, 3, by_first_byte);
    printf("%s ", found ? found : "-");
  }
  printf("%d\n", comparisons);
}

// Each block is filled, and checked when its turn comes to be freed.
void aligned_blocks(void) {
  char *blocks[8] = {0};
  int faults = 0;
  for (int turn = 0; turn < 200; turn++) {
    int i = rand() % 8;
    for (int j = 0; blocks[i] && j < i * 9; j++) faults += blocks[i][j] != i;
    free(blocks[i]);
    unsigned alignment = 4 << rand() % 9;
    blocks[i] = aligned_alloc(alignment, i * 9);
    faults += !blocks[i] || (unsigned)blocks[i] % alignment;
    for (int j = 0; j < i * 9; j++) blocks[i][j] = i;
  }
  printf("%d faults\n", faults);
}

int main(void) {
  aligned_blocks();
  characters();
  for (int count = 0; count <= 40; count++) sorting(count);
  for (unsigned seed = 0, i = 0; i < 12; i++, seed = seed * 77 + 1) {
    srand(seed);
    for (int j = 0; j < 40; j++) printf("%d ", rand());
  }
  for (int size = 0; size < 16; size++) {
    char text[] = "................";
    int written = 0;
    int length = snprintf(size ? text : NULL, size, "%3d%n|%5.1f|%s", size, &written, 2.25, "ab");
    printf("\n%d %d %s %c %ld", length, written, text, text[size], labs(3L - size));
  }
  char text[40];
  printf("\n%d %s %d\n", sprintf(text, "%g %d %g", 1.5, 2, atof("3e-2")), text, RAND_MAX);
}
