// Names that every JavaScript object has are ordinary C names.
#include <stdio.h>

int constructor(int toString, int __proto__) {
  int valueOf = toString * __proto__;
  return valueOf;
}

int __proto__(int length) {
  return constructor(length, 3);
}

int main(void) {
  int hasOwnProperty;
  scanf("%d", &hasOwnProperty); // input: 14
  printf("%d\n", __proto__(hasOwnProperty)); // expect: 42
  return 0;
}
