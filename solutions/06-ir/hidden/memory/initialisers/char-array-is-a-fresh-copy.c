// A char array initialised from a literal can be changed without changing the literal.
#include <stdio.h>

void shout(int i) {
  char word[] = "echo";
  word[i] = '*';
  printf("%s %d\n", word, (int)sizeof word);
}

int main(void) {
  int i, j;
  scanf("%d %d", &i, &j); // input: 0 3
  shout(i);
  shout(j);
  puts("echo");
  return 0;
}

// expect: *cho 5
// expect: ech* 5
// expect: echo
