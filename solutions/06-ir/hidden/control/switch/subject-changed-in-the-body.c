// Changing the variable does not choose again.
// extensions: switch
#include <stdio.h>

int main(void) {
  int n;
  scanf("%d", &n);
  switch (n) {
    case 1: n = 2; break;
    case 2: n = 3; break;
  }
  switch (n) default: n *= 10;
  switch (n) case 20: n++;
  return n;
}

// input: 1
// exit: 21
