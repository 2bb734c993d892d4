// Inserts keys into a self-balancing tree and prints its shape.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int key;
  int height;
  struct node *child[2];
};

int rotations;

int height(struct node *n) {
  return n ? n->height : 0;
}

void measure(struct node *n) {
  int left = height(n->child[0]), right = height(n->child[1]);
  n->height = 1 + (left > right ? left : right);
}

// Lifts the child on the given side above n and returns it.
struct node *rotate(struct node *n, int side) {
  struct node *top = n->child[side];
  n->child[side] = top->child[!side];
  top->child[!side] = n;
  measure(n);
  measure(top);
  rotations++;
  return top;
}

struct node *rebalance(struct node *n) {
  measure(n);
  int lean = height(n->child[1]) - height(n->child[0]);
  if (abs(lean) < 2)
    return n;
  int side = lean > 0;
  struct node *tall = n->child[side];
  if (height(tall->child[!side]) > height(tall->child[side]))
    n->child[side] = rotate(tall, !side);
  return rotate(n, side);
}

struct node *insert(struct node *n, int key) {
  if (!n) {
    n = calloc(1, sizeof *n);
    n->key = key;
  } else if (key != n->key) {
    int side = key > n->key;
    n->child[side] = insert(n->child[side], key);
  }
  return rebalance(n);
}

void print_and_free(struct node *n, int depth) {
  if (!n)
    return;
  print_and_free(n->child[0], depth + 1);
  printf("%*s%d\n", 3 * depth, "", n->key);
  print_and_free(n->child[1], depth + 1);
  free(n);
}

int main(void) {
  struct node *root = NULL;
  int key;
  while (scanf("%d", &key) == 1) // input: 10 20 30 40 50 25 5 7 6 45 47 20 -3 28 27 60
    root = insert(root, key);
  printf("height %d after %d rotations\n", height(root), rotations);
  print_and_free(root, 0);
  return 0;
}

// expect: height 5 after 11 rotations
// expect:          -3
// expect:       5
// expect:          6
// expect:    7
// expect:          10
// expect:       20
// expect:             25
// expect:          27
// expect:             28
// expect: 30
// expect:       40
// expect:    45
// expect:          47
// expect:       50
// expect:          60
