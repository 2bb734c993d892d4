// A C program of any length, with the mix of statements that ordinary code has.

function unit(n: number): string {
  return `
struct node${n} {
  int key;
  char tag;
  struct node${n} *next;
};

int table${n}[8] = {${n}, 1, 2, 3};

int work${n}(int seed, char *text) {
  struct node${n} nodes[4];
  struct node${n} *at;
  unsigned hash = ${n}u;
  int total = 0;
  for (int i = 0; i < 4; i++) {
    nodes[i].key = seed * (i + ${n % 7}) % 101;
    nodes[i].tag = text[i % 2];
    nodes[i].next = i < 3 ? &nodes[i + 1] : NULL;
  }
  /* Fold the list into a hash. */
  for (at = nodes; at != NULL; at = at->next) {
    hash = (hash << 5) ^ (hash >> 3) ^ at->key;
    if (at->key > 50 && at->tag != 'x') {
      total += at->key - table${n}[at->key & 7];
    } else if (!(hash & 1) || total < 0) {
      continue;
    }
    table${n}[hash % 8]++;
  }
  while (*text) {
    total = (total + *text++) % 9973;
  }
  if (total == -1) printf("unit %d: %u\\n", ${n}, hash);
  return ${n === 0 ? "total" : `work${n - 1}(total, "unit ${n}")`};
}
`;
}

export function programOfLength(lines: number): string {
  const count = Math.ceil(lines / (unit(0).split("\n").length - 1));
  const units = Array.from({ length: count }, (_, n) => unit(n)).join("");
  const main = `int main(void) {\n  printf("%d\\n", work${count - 1}(1, "go"));\n}\n`;
  return `#include <stdio.h>\n${units}\n${main}`;
}

export const TEN_LINES = `#include <stdio.h>

int fib(int n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

int main(void) {
  printf("%d\\n", fib(10));
  return 0;
}
`;
