// Finds the shortest way through a maze by breadth-first search and draws it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point {
  int row, column;
};

struct point steps[4] = {{-1, 0}, {0, 1}, {1, 0}, {0, -1}};
char maze[12][24];
struct point came_from[12][24];
int distance[12][24]; // one more than the steps from the start; zero if not reached

char *cell(struct point *p) {
  return &maze[p->row][p->column];
}

// Returns whether the exit can be reached and, if so, stores where it is.
int explore(struct point *start, struct point *end) {
  struct point queue[12 * 24];
  struct point *head = queue, *tail = queue;
  *tail++ = *start;
  distance[start->row][start->column] = 1;
  while (head != tail) {
    struct point here = *head++;
    if (*cell(&here) == 'E') {
      *end = here;
      return 1;
    }
    for (int i = 0; i < 4; i++) {
      struct point next = {here.row + steps[i].row, here.column + steps[i].column};
      if (*cell(&next) == '#' || distance[next.row][next.column])
        continue;
      distance[next.row][next.column] = distance[here.row][here.column] + 1;
      came_from[next.row][next.column] = here;
      *tail++ = next;
    }
  }
  return 0;
}

int main(void) {
  struct point start = {0, 0}, end;
  int height = 0;
  for (; scanf("%23s", maze[height]) == 1; height++) {
    char *found = strchr(maze[height], 'S');
    if (found != NULL) {
      start.row = height;
      start.column = found - maze[height];
    }
  }
  if (!explore(&start, &end)) {
    puts("no way out");
    return 1;
  }

  printf("%d steps\n", distance[end.row][end.column] - 1);
  struct point p = came_from[end.row][end.column];
  for (; *cell(&p) != 'S'; p = came_from[p.row][p.column])
    *cell(&p) = 'o';
  for (int row = 0; row < height; row++)
    puts(maze[row]);
  return 0;
}

// input: ###################
// input: #S..#.......#.....#
// input: ###.#.#####.#.###.#
// input: #...#.#...#...#...#
// input: #.###.#.#.#####.###
// input: #.....#.#.....#...#
// input: #.#####.#####.###.#
// input: #.......#E........#
// input: ###################
// expect: 34 steps
// expect: ###################
// expect: #Soo#.......#.....#
// expect: ###o#.#####.#.###.#
// expect: #ooo#.#ooo#...#...#
// expect: #o###.#o#o#####.###
// expect: #o....#o#ooooo#...#
// expect: #o#####o#####o###.#
// expect: #ooooooo#Eoooo....#
// expect: ###################
