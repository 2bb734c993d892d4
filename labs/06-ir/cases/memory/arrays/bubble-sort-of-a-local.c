// Elements of a local array are read, compared and exchanged.
#include <stdio.h>

int main(void) {
  int a[6];
  for (int i = 0; i < 6; i++)
    scanf("%d", &a[i]); // input: 31 -4 15 9 26 5
  for (int end = 5; end > 0; end--) {
    for (int i = 0; i < end; i++) {
      if (a[i] > a[i + 1]) {
        int saved = a[i];
        a[i] = a[i + 1];
        a[i + 1] = saved;
      }
    }
  }
  printf("%d %d %d %d %d %d\n", a[0], a[1], a[2], a[3], a[4], a[5]); // expect: -4 5 9 15 26 31
  return 0;
}
