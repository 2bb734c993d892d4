// Adds to, deletes from and queries a binary search tree as commands direct.
#include <stdio.h>
#include <stdlib.h>

struct tree {
  struct tree *left, *right;
  int key;
};

// Returns the link that holds the key, or the empty one where it belongs.
struct tree **locate(struct tree **link, int key) {
  while (*link != NULL && (*link)->key != key)
    link = key < (*link)->key ? &(*link)->left : &(*link)->right;
  return link;
}

void add(struct tree **link, int key) {
  if (*link != NULL)
    return;
  struct tree leaf = {NULL, NULL, key};
  *link = malloc(sizeof leaf);
  **link = leaf;
}

void delete(struct tree **link) {
  struct tree *node = *link;
  if (node == NULL)
    return;
  if (node->left != NULL && node->right != NULL) {
    struct tree **successor = &node->right;
    while ((*successor)->left != NULL)
      successor = &(*successor)->left;
    node->key = (*successor)->key;
    delete(successor);
    return;
  }
  *link = node->left != NULL ? node->left : node->right;
  free(node);
}

int count_below(struct tree *t, int key) {
  if (t == NULL)
    return 0;
  return (t->key < key) + count_below(t->left, key) + count_below(t->right, key);
}

void print(struct tree *t) {
  if (t == NULL) {
    putchar('.');
    return;
  }
  putchar('(');
  print(t->left);
  printf(" %d ", t->key);
  print(t->right);
  putchar(')');
}

int main(void) {
  struct tree *root = NULL;
  char command;
  int key;
  while (scanf(" %c %d", &command, &key) == 2) {
    struct tree **link = locate(&root, key);
    if (command == 'a') {
      add(link, key);
    } else if (command == 'd') {
      delete(link);
      print(root);
      putchar('\n');
    } else {
      printf("%d is %s, %d below\n", key, *link ? "present" : "absent", count_below(root, key));
    }
  }
  while (root != NULL)
    delete(&root);
  return 0;
}

// input: a 50 a 30 a 70 a 20 a 40 a 60 a 80 a 65 a 30 q 65
// input: d 20 d 30 d 50 q 50 d 99 a 55 d 70 q 80
// expect: 65 is present, 5 below
// expect: ((. 30 (. 40 .)) 50 ((. 60 (. 65 .)) 70 (. 80 .)))
// expect: ((. 40 .) 50 ((. 60 (. 65 .)) 70 (. 80 .)))
// expect: ((. 40 .) 60 ((. 65 .) 70 (. 80 .)))
// expect: 50 is absent, 1 below
// expect: ((. 40 .) 60 ((. 65 .) 70 (. 80 .)))
// expect: ((. 40 (. 55 .)) 60 ((. 65 .) 80 .))
// expect: 80 is present, 4 below
