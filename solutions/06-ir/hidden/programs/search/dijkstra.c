// Finds shortest routes in a directed graph that is held as adjacency lists.
#include <stdio.h>

struct edge {
  int to;
  unsigned length;
  struct edge *next;
};

struct vertex {
  struct edge *edges;
  unsigned distance;
  int previous;
  char settled;
};

unsigned unreached = ~0u;
struct vertex vertices[16];
struct edge edges[40];

int nearest_unsettled(int count) {
  int best = -1;
  unsigned least = unreached;
  for (int v = 0; v < count; v++) {
    if (!vertices[v].settled && vertices[v].distance < least)
      least = vertices[best = v].distance;
  }
  return best;
}

void find_routes(int source, int count) {
  for (int v = 0; v < count; v++) {
    vertices[v].distance = v == source ? 0 : unreached;
    vertices[v].previous = -1;
  }
  int v;
  while ((v = nearest_unsettled(count)) >= 0) {
    vertices[v].settled = 1;
    for (struct edge *e = vertices[v].edges; e; e = e->next) {
      unsigned through = vertices[v].distance + e->length;
      if (through < vertices[e->to].distance) {
        vertices[e->to].distance = through;
        vertices[e->to].previous = v;
      }
    }
  }
}

void print_route(int v) {
  if (vertices[v].previous >= 0) {
    print_route(vertices[v].previous);
    printf(" -> ");
  }
  putchar('A' + v);
}

int main(void) {
  int count;
  scanf("%d", &count); // input: 9
  char from, to;
  for (struct edge *e = edges; scanf(" %c%c %u", &from, &to, &e->length) == 3; e++) {
    e->to = to - 'A';
    e->next = vertices[from - 'A'].edges;
    vertices[from - 'A'].edges = e;
  }

  find_routes(0, count);
  for (int v = 0; v < count; v++) {
    print_route(v);
    if (vertices[v].distance == unreached)
      puts(": no route");
    else
      printf(": %u\n", vertices[v].distance);
  }
  return 0;
}

// input: AB 12 AC 4 CB 5 BD 3 CD 11 CE 20 DE 6 DF 15
// input: EF 2 FG 7 EG 10 GA 1 HA 2 GI 3000000000
// expect: A: 0
// expect: A -> C -> B: 9
// expect: A -> C: 4
// expect: A -> C -> B -> D: 12
// expect: A -> C -> B -> D -> E: 18
// expect: A -> C -> B -> D -> E -> F: 20
// expect: A -> C -> B -> D -> E -> F -> G: 27
// expect: H: no route
// expect: A -> C -> B -> D -> E -> F -> G -> I: 3000000027
