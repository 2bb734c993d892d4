// The programs in the playground's menu. They use only the core language.

export const EXAMPLES: Record<string, string> = {
  "Greatest common divisor": `#include <stdio.h>

int gcd(int a, int b) {
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

int main(void) {
    printf("%d\\n", gcd(84, 5 * 12));
    return 0;
}
`,
  Precedence: `// Small enough to follow through the parser, move by move.
int main(void) {
    return 1 + 2 * (3 - 4) - 5;
}
`,
  "Recursion and input": `#include <stdio.h>

int factorial(int n) {
    if (n <= 1)
        return 1;
    return n * factorial(n - 1);
}

int main(void) {
    int n;
    printf("A number? ");
    while (scanf("%d", &n) == 1)
        printf("%d! = %d\\nAnother? ", n, factorial(n));
    return 0;
}
`,
  "Scopes and frames": `// Three things are called x, and two blocks share their space.
struct x { char tag; int x; };

int main(void) {
    struct x point = { 'p', 40 };
    int total = point.x;
    {
        char x[5] = "abcd";
        total += x[1] - x[0];
    }
    {
        int x = 1;
        total += x;
    }
    return total;
}
`,
  "Loops and short circuits": `#include <stdio.h>

char composite[50];

int main(void) {
    for (int n = 2; n < 50; n++) {
        if (composite[n])
            continue;
        for (int m = n * n; m < 50; m += n)
            composite[m] = 1;
        if (n > 10 && n % 10 != 9)
            printf("%d\\n", n);
    }
    return 0;
}
`,
  "A linked list": `#include <stdio.h>
#include <stdlib.h>

struct node {
    int value;
    struct node *next;
};

struct node *push(struct node *rest, int value) {
    struct node *first = malloc(sizeof *first);
    first->value = value;
    first->next = rest;
    return first;
}

int main(void) {
    struct node *list = NULL;
    for (int i = 1; i <= 4; i++)
        list = push(list, i * i);
    for (; list; list = list->next)
        printf("%d\\n", list->value);
    return 0;
}
`,
  Mistakes: `// Mend one at a time: each stage waits for those before it.
int sign(int n) {
    if (n < 0) return -1;
    if (n > 0) return 1;
}

int main(void) {
    int count, *p = 7;
    return sign(count) + totl
}
`,
};
