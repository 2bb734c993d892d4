// Members left out of a struct's list are zero or null, on every call.
#include <stdio.h>

struct state {
  int id;
  char flag;
  int *pointer;
  int history[25];
};

void show(int id) {
  struct state s = {id};
  printf("%d %d %d\n", s.id, s.flag, s.history[24]);
  if (s.pointer) puts("not null");
  s.flag = 1;
  s.history[24] = 1;
  s.pointer = &id;
}

int main(void) {
  int id;
  scanf("%d", &id); // input: 41
  show(id);
  show(id + 1);
  return 0;
}

// expect: 41 0 0
// expect: 42 0 0
