// Builds a binary search tree in a pool of nodes, and searches and measures it.
#include <stdio.h>

struct Node {
  int key, count;
  struct Node *left, *right;
};

struct Node pool[1000];
int used;

struct Node *insert(struct Node *node, int key) {
  if (!node) {
    node = &pool[used++];
    node->key = key;
    node->count = 1;
  } else if (key < node->key) node->left = insert(node->left, key);
  else if (key > node->key) node->right = insert(node->right, key);
  else node->count++;
  return node;
}

int occurrences(struct Node *node, int key) {
  while (node && node->key != key) node = key < node->key ? node->left : node->right;
  return node ? node->count : 0;
}

int height(struct Node *node) {
  if (!node) return 0;
  int left = height(node->left), right = height(node->right);
  return 1 + (left > right ? left : right);
}

int main(void) {
  int n, found = 0;
  unsigned seed;
  struct Node *root = NULL;
  scanf("%d %u", &n, &seed);
  for (int i = 0; i < n; i++) {
    seed = seed * 1664525 + 1013904223;
    root = insert(root, seed >> 22);
  }
  for (int key = 0; key < 1024; key += 2) found += occurrences(root, key);
  printf("%d %d %d\n", used, height(root), found);
  return 0;
}

// input: 560 31337
// expect: 428 18 288
