// An array member of an array element is an address, scaled at both levels.
#include <stdio.h>

struct student {
  char initials[3];
  int marks[4];
};

int main(void) {
  int who, which;
  scanf("%d %d", &who, &which); // input: 2 3
  struct student group[3];
  for (int i = 0; i < 12; i++)
    group[i / 4].marks[i % 4] = 50 + i;
  group[who].initials[2] = 'Q';
  int *marks = (group + who - 1)->marks;
  printf("%d %d %d %d\n", // expect: 61 57 50 81
         group[who].marks[which], marks[which], *group->marks, group[who].initials[2]);
  return 0;
}
