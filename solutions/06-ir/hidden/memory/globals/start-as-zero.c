// Arrays, structs and pointers with no initialiser are zero throughout.
#include <stdio.h>

struct account {
  char kind;
  int balance;
};

int table[100];
struct account accounts[3];
char *name;

int main(void) {
  int i;
  scanf("%d", &i); // input: 99
  table[i - 1] = -1;
  printf("%d %d %d %d %d\n", table[0], table[i], accounts[2].kind, accounts[2].balance, name == 0);
  return 0;
}

// expect: 0 0 0 0 1
