// Evaluates one arithmetic expression a line by recursive descent.
#include <stdio.h>
#include <stdlib.h>

int look;    // the next character that is not a space
char *error; // the first problem on this line, or NULL

int expression(void);

void advance(void) {
  do
    look = getchar();
  while (look == ' ');
}

int accept(int c) {
  if (look != c)
    return 0;
  advance();
  return 1;
}

int fail(char *message) {
  if (error == NULL)
    error = message;
  return 0;
}

int at_digit(void) {
  return look >= '0' && look <= '9';
}

// factor: number | "-" factor | "(" expression ")"
int factor(void) {
  if (accept('-'))
    return -factor();
  if (accept('(')) {
    int value = expression();
    return accept(')') ? value : fail("missing )");
  }
  if (!at_digit())
    return fail("missing operand");
  int value = 0;
  for (; at_digit(); advance())
    value = value * 10 + (look - '0');
  return value;
}

// term: factor {("*" | "/" | "%") factor}
int term(void) {
  int value = factor();
  while (look == '*' || look == '/' || look == '%') {
    int op = look;
    advance();
    int right = factor();
    if (op == '*')
      value *= right;
    else if (right == 0)
      value = fail("division by zero");
    else
      value = op == '/' ? value / right : value % right;
  }
  return value;
}

// expression: term {("+" | "-") term}
int expression(void) {
  int value = term();
  for (;;) {
    if (accept('+'))
      value += term();
    else if (accept('-'))
      value -= term();
    else
      return value;
  }
}

int main(void) {
  for (advance(); look != EOF; advance()) {
    error = NULL;
    int value = expression();
    for (; look != '\n' && look != EOF; advance())
      fail("unexpected character");
    if (error != NULL)
      printf("error: %s\n", error);
    else
      printf("%d\n", value);
  }
  return 0;
}

// input: 1 + 2 * 3
// input: 8 - 2 - 4
// input: -(17 + 6) / 4 * (100 % 7)
// input: 5 / (3 - 3)
// input: (1 + 2
// input: 4 * * 4
// input: 12 ? 1
// expect: 7
// expect: 2
// expect: -10
// expect: error: division by zero
// expect: error: missing )
// expect: error: missing operand
// expect: error: unexpected character
