// Parses prefix formulas into trees, then differentiates, simplifies and evaluates them.
#include <stdio.h>
#include <stdlib.h>

struct node {
  char kind; // '+', '*', 'x', or 'n' for a number
  int value;
  struct node *left, *right;
};

struct node arena[200];
struct node *next_free;

struct node *make(char kind, int value, struct node *left, struct node *right) {
  struct node node = {kind, value, left, right};
  *next_free = node;
  return next_free++;
}

struct node *number(int value) {
  return make('n', value, NULL, NULL);
}

int is_number(struct node *n, int value) {
  return n->kind == 'n' && n->value == value;
}

struct node *sum(struct node *a, struct node *b) {
  if (a->kind == 'n' && b->kind == 'n')
    return number(a->value + b->value);
  return is_number(a, 0) ? b : is_number(b, 0) ? a : make('+', 0, a, b);
}

struct node *product(struct node *a, struct node *b) {
  if (a->kind == 'n' && b->kind == 'n')
    return number(a->value * b->value);
  if (is_number(a, 0) || is_number(b, 0))
    return number(0);
  return is_number(a, 1) ? b : is_number(b, 1) ? a : make('*', 0, a, b);
}

struct node *parse(void) {
  char token[12];
  if (scanf("%11s", token) != 1)
    return NULL;
  if (*token == 'x')
    return make('x', 0, NULL, NULL);
  if (*token != '+' && *token != '*')
    return number(atoi(token));
  struct node *left = parse();
  return make(*token, 0, left, parse());
}

struct node *derive(struct node *n) {
  if (n->left == NULL)
    return number(n->kind == 'x');
  if (n->kind == '+')
    return sum(derive(n->left), derive(n->right));
  return sum(product(derive(n->left), n->right), product(n->left, derive(n->right)));
}

int evaluate(struct node *n, int x) {
  if (n->left == NULL)
    return n->kind == 'x' ? x : n->value;
  if (n->kind == '+')
    return evaluate(n->left, x) + evaluate(n->right, x);
  return evaluate(n->left, x) * evaluate(n->right, x);
}

void print(struct node *n, char parent) {
  if (n->left == NULL) {
    n->kind == 'x' ? putchar('x') : printf("%d", n->value);
    return;
  }
  int bracketed = n->kind == '+' && parent == '*';
  if (bracketed)
    putchar('(');
  print(n->left, n->kind);
  printf(" %c ", n->kind);
  print(n->right, n->kind);
  if (bracketed)
    putchar(')');
}

int main(void) {
  int x;
  scanf("%d", &x); // input: 3
  struct node *formula;
  while (next_free = arena, (formula = parse()) != NULL) {
    for (int order = 0; order < 3; order++, formula = derive(formula)) {
      printf("f%.*s = ", order, "''");
      print(formula, 0);
      printf(" = %d\n", evaluate(formula, x));
    }
  }
  return 0;
}

// input: + * 5 x -7
// input: * x * x x
// input: * + x 2 + * 4 * x x -1
// expect: f = 5 * x + -7 = 8
// expect: f' = 5 = 5
// expect: f'' = 0 = 0
// expect: f = x * x * x = 27
// expect: f' = x * x + x * (x + x) = 27
// expect: f'' = x + x + x + x + x * 2 = 18
// expect: f = (x + 2) * (4 * x * x + -1) = 175
// expect: f' = 4 * x * x + -1 + (x + 2) * 4 * (x + x) = 155
// expect: f'' = 4 * (x + x) + 4 * (x + x) + (x + 2) * 8 = 88
