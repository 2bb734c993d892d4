#include <stddef.h>
int n;
char c;

void test(void) {
  int a[1 || n]; // error: variable-length-array
  int b[1 || c + 1]; // error: variable-length-array
  int d["ab"[0]]; // error: variable-length-array
  int e[1 || NULL]; // error: variable-length-array
}
