// Static data of each width is loaded with the right sign.
// extensions: integers
#include <stdio.h>

signed char small[] = {1, -100};
unsigned char byte[] = {2, 200};
short half[] = {3, -30000};
unsigned short wide[] = {4, 60000};

int main(void) {
  int i;
  scanf("%d", &i);
  printf("%d %d %d %d\n", small[i], byte[i], half[i], wide[i]);
}

// input: 1
// expect: -100 200 -30000 60000
