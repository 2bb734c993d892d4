// A member's offset depends on its struct, even when an inner tag hides an outer one.
#include <stdio.h>

struct record {
  int key, value;
};

int main(void) {
  struct record outer;
  scanf("%d %d", &outer.key, &outer.value); // input: 1 2
  {
    struct record {
      int value, spare, key;
    } inner;
    scanf("%d %d %d", &inner.value, &inner.spare, &inner.key); // input: 10 20 30
    inner.key += outer.key;
    outer.value += inner.value;
    printf("%d %d %d\n", inner.value, inner.spare, inner.key); // expect: 10 20 31
  }
  printf("%d %d\n", outer.key, outer.value); // expect: 1 12
  return 0;
}
