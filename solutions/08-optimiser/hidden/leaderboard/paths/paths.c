// Dijkstra's shortest paths, with adjacency lists and a binary heap.
#include <stdio.h>

struct Edge {
  int to, weight, next;
} edges[3000];
struct Entry {
  int distance, node;
} heap[3001];
int first[500], best[500], size;

void push(int distance, int node) {
  int at = ++size;
  for (; at > 1 && heap[at / 2].distance > distance; at /= 2) {
    heap[at].distance = heap[at / 2].distance;
    heap[at].node = heap[at / 2].node;
  }
  heap[at].distance = distance;
  heap[at].node = node;
}

int pop(int *distance) {
  int node = heap[1].node, lastDistance = heap[size].distance, lastNode = heap[size].node, at = 1;
  *distance = heap[1].distance;
  size--;
  while (2 * at <= size) {
    int child = 2 * at;
    if (child < size && heap[child + 1].distance < heap[child].distance) child++;
    if (heap[child].distance >= lastDistance) break;
    heap[at].distance = heap[child].distance;
    heap[at].node = heap[child].node;
    at = child;
  }
  heap[at].distance = lastDistance;
  heap[at].node = lastNode;
  return node;
}

int main(void) {
  int n, total = 0;
  unsigned seed;
  scanf("%d %u", &n, &seed);
  for (int e = 1; e <= 5 * n; e++) {
    seed = seed * 134775813 + 1;
    edges[e].to = (seed >> 16) % n;
    edges[e].weight = 1 + (seed >> 8) % 50;
    edges[e].next = first[e % n];
    first[e % n] = e;
  }
  for (int i = 1; i < n; i++) best[i] = 100000;
  push(0, 0);
  while (size > 0) {
    int distance, node = pop(&distance);
    if (distance > best[node]) continue;
    total += distance;
    for (int e = first[node]; e; e = edges[e].next) {
      int through = distance + edges[e].weight;
      if (through < best[edges[e].to]) push(best[edges[e].to] = through, edges[e].to);
    }
  }
  printf("%d\n", total);
  return 0;
}

// input: 470 1618
// expect: 28339
