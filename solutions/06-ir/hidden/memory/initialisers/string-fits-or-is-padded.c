// A literal is padded with zeros to its array's size, and loses its zero on an exact fit.
#include <stdio.h>

struct label {
  char code[3];
  char text[6];
};

struct label global = {"xyz", "hi"};

int main(void) {
  for (int i = 0; i < 2; i++) {
    struct label local = {"abc", "ok"};
    printf("%.3s %s %d\n", local.code, local.text, local.text[5]);
    local.text[5] = '!';
  }
  printf("%.3s %s %d\n", global.code, global.text, global.text[5]);
  return 0;
}

// expect: abc ok 0
// expect: abc ok 0
// expect: xyz hi 0
