// Padding puts an int member, and the next struct of an array, on a word boundary.
#include <stdio.h>

struct item {
  char kind;
  int weight;
  char mark;
};

int main(void) {
  int i;
  scanf("%d", &i); // input: 1
  struct item items[2];
  items[i].weight = -1;
  items[i].kind = 'k';
  items[i].mark = 'm';
  printf("%c %d %c\n", items[i].kind, items[i].weight, items[i].mark); // expect: k -1 m
  printf("%d\n", (int)sizeof items); // expect: 24
  return 0;
}
