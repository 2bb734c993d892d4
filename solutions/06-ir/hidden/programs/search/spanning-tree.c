// Finds a minimum spanning tree with Kruskal's method and a union-find forest.
#include <stdio.h>

struct edge {
  int from, to, cost;
};

struct forest {
  int parent[16];
  int size[16];
};

int root(struct forest *f, int v) {
  if (f->parent[v] == v)
    return v;
  return f->parent[v] = root(f, f->parent[v]);
}

// Returns whether the two vertices were in different trees.
int join(struct forest *f, int a, int b) {
  a = root(f, a);
  b = root(f, b);
  if (a == b)
    return 0;
  int large = f->size[a] >= f->size[b] ? a : b;
  int small = a + b - large;
  f->parent[small] = large;
  f->size[large] += f->size[small];
  return 1;
}

void sort_by_cost(struct edge *begin, struct edge *end) {
  for (struct edge *next = begin + 1; next < end; next++) {
    struct edge moving = *next, *hole = next;
    for (; hole > begin && hole[-1].cost > moving.cost; hole--)
      *hole = hole[-1];
    *hole = moving;
  }
}

int main(void) {
  int vertices, count;
  scanf("%d %d", &vertices, &count); // input: 9 16
  struct edge edges[32];
  for (int i = 0; i < count; i++)
    scanf("%d %d %d", &edges[i].from, &edges[i].to, &edges[i].cost);
  sort_by_cost(edges, edges + count);

  struct forest forest;
  for (int v = 0; v < vertices; v++) {
    forest.parent[v] = v;
    forest.size[v] = 1;
  }
  int total = 0;
  for (int i = 0; i < count && vertices > 1; i++) {
    if (!join(&forest, edges[i].from, edges[i].to))
      continue;
    printf("%d-%d costs %d\n", edges[i].from, edges[i].to, edges[i].cost);
    total += edges[i].cost;
    vertices--;
  }
  printf("total %d\n", total);
  return 0;
}

// input: 0 1 13  0 2 6  1 2 9  1 3 21  2 3 17  2 4 30  3 4 5  3 5 12
// input: 4 5 8  4 6 25  5 6 14  5 7 19  6 7 3  6 8 22  7 8 27  0 8 40
// expect: 6-7 costs 3
// expect: 3-4 costs 5
// expect: 0-2 costs 6
// expect: 4-5 costs 8
// expect: 1-2 costs 9
// expect: 5-6 costs 14
// expect: 2-3 costs 17
// expect: 6-8 costs 22
// expect: total 84
