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

/** Ten lines with a loop, branches and a call. Each piece's variable lives on into later pieces. */
function piece(n: number): string {
  return `  int v${n} = total % ${n + 2} + v${n >> 1};
  for (int i = 0; i < limit; i++) {
    if (table[i] > v${n} && i != ${n % 7}) {
      total += table[i] * ${n} - limit * seed;
    } else {
      table[i] = (total ^ v${n}) & 1023;
    }
  }
  if (total == -${n}) printf("%d\\n", v${n});
  seed = (seed * 5 + v${n}) & 255;
`;
}

/** A program whose `main` has this many lines. */
export function functionOfLength(lines: number): string {
  const pieces = Array.from({ length: lines / 10 }, (_, n) => piece(n + 1)).join("");
  const start = "int total = 0, v0 = 1, limit = 9 + getchar(), seed = 3;";
  const end = 'printf("%d\\n", total);';
  return `#include <stdio.h>\nint table[300];\nint main(void) {\n  ${start}\n${pieces}  ${end}\n}\n`;
}
