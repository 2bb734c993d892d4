// Names that every JavaScript object has are ordinary C names.
#include <stdio.h>

struct prototype {
  int length, __proto__;
};

int __proto__ = 3;

int constructor(int toString) {
  int valueOf = toString * __proto__;
  return valueOf;
}

int main(void) {
  int hasOwnProperty;
  scanf("%d", &hasOwnProperty); // input: 14
  struct prototype this = {1, constructor(hasOwnProperty)};
  printf("%d %d\n", this.length, this.__proto__); // expect: 1 42
  return 0;
}
