// A program may declare library functions itself instead of including a header.
int putchar(int c);
int getchar(void);

int main(void) {
  int c;
  while ((c = getchar()) != '\n') // input: HAL
    putchar(c + 1);
  putchar('\n');
  return 0;
}

// expect: IBM
