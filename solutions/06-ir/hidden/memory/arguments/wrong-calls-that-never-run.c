// Without a prototype, a call that disagrees with its callee is valid until it runs.

int twice(), puts(), free();
int getchar(void);

int main(void) {
  int digit = getchar() - '0'; // input: 4
  if (digit > 9)
    digit = twice() + twice(1, 2) + puts() + free(0);
  return twice(digit); // exit: 8
}

int twice(int n) {
  return 2 * n;
}
