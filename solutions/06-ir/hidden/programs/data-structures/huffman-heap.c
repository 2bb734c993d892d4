// Builds a Huffman code for a line of text with a binary heap as the priority queue.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int weight;
  char symbol;
  struct node *zero, *one;
};

struct node pool[64];
int pool_used;
struct node *heap[33]; // entry 0 is unused, so the parent of i is i / 2
int heap_size;

// Ties go to the older node.
int lighter(struct node *a, struct node *b) {
  return a->weight != b->weight ? a->weight < b->weight : a < b;
}

void push(int weight, char symbol, struct node *zero, struct node *one) {
  struct node fresh = {weight, symbol, zero, one};
  struct node *node = &pool[pool_used++];
  *node = fresh;
  int i = ++heap_size;
  for (; i > 1 && lighter(node, heap[i / 2]); i /= 2)
    heap[i] = heap[i / 2];
  heap[i] = node;
}

struct node *pop(void) {
  struct node *top = heap[1], *last = heap[heap_size--];
  int i = 1;
  while (2 * i <= heap_size) {
    int child = 2 * i;
    child += child < heap_size && lighter(heap[child + 1], heap[child]);
    if (lighter(last, heap[child]))
      break;
    heap[i] = heap[child];
    i = child;
  }
  heap[i] = last;
  return top;
}

// Prints the code of each leaf and returns the bits that they take in the text.
int print_codes(struct node *node, char *code, int length) {
  if (node->zero == NULL) {
    printf("'%c' %2d %.*s\n", node->symbol, node->weight, length, code);
    return node->weight * length;
  }
  code[length] = '0';
  int bits = print_codes(node->zero, code, length + 1);
  code[length] = '1';
  return bits + print_codes(node->one, code, length + 1);
}

int main(void) {
  int *counts = calloc(128, sizeof *counts);
  for (int c; (c = getchar()) != '\n';) // input: a nested test sees ten states and sets a seed
    counts[c]++;
  for (int c = 0; c < 128; c++) {
    if (counts[c] > 0)
      push(counts[c], c, NULL, NULL);
  }
  while (heap_size > 1) {
    struct node *first = pop();
    struct node *second = pop();
    push(first->weight + second->weight, 0, first, second);
  }
  char code[32] = "";
  printf("%d bits\n", print_codes(pop(), code, 0));
  return 0;
}

// expect: 's'  9 00
// expect: 'e' 10 01
// expect: 'a'  4 100
// expect: 'd'  3 1010
// expect: 'n'  3 1011
// expect: 't'  7 110
// expect: ' '  9 111
// expect: 122 bits
