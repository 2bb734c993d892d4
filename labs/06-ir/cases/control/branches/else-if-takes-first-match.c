// A chain of tests stops at the first true one.
#include <stdio.h>

int grade(int score) {
  int letter;
  if (score >= 90)
    letter = 'A';
  else if (score >= 75)
    letter = 'B';
  else
    letter = 'C';
  return letter;
}

int main(void) {
  int a, b, c;
  scanf("%d %d %d", &a, &b, &c); // input: 95 75 74
  printf("%c %c %c\n", grade(a), grade(b), grade(c)); // expect: A B C
  return 0;
}
