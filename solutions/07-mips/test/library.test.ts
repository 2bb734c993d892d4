// The C library, called from C. library.oracle.test.ts compares it with glibc at length.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generatorInput } from "../../inputs.ts";
import { emulate, interpret } from "./running.ts";

const HEADERS = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n";

describe.each([
  ["emulator", emulate],
  ["interpreter", interpret],
])("in the %s", (_, run) => {
  const runC = (source, input?, limits?) => run(generatorInput(source)[0], input, limits);
  const runMain = (body, input?) => runC(`${HEADERS}int main(void) { ${body} }`, input);

  test("the heap keeps blocks apart, reuses them and runs out cleanly", () => {
    const source = readFileSync(new URL("library/heap.c", import.meta.url), "utf8");
    const limits = { heapBytes: 200_000, maxHeap: 200_000 };
    expect(runC(source, "", limits)).toEqual({ output: "ok\n", status: 0 });
  });

  test("printf takes arguments from registers and from the stack", () => {
    const call = 'printf("%+05d|%-4s|%#x|%c|%.*s|%hhu", 42, "ab", 255, 65, 2, "xyz", -1)';
    expect(runMain(`return ${call};`)).toEqual({ output: "+0042|ab  |0xff|A|xy|255", status: 24 });
  });

  test("scanf leaves the character that stopped it, and reads across its buffer's end", () => {
    const body = `int a, b; int n = scanf("%d %i", &a, &b); int c = getchar();
      printf("%d %d %d %c %d", n, a, b, c, scanf("%d", &a));`;
    expect(runMain(body, `${" ".repeat(1021)}-12345 0x1fz`).output).toBe("2 -12345 31 z -1");
  });

  test("a fault loses no output", () => {
    const { output, status } = runMain('printf("so far"); return *(int *)0;');
    expect(output).toBe("so far");
    expect(status).toContain("fault");
  });

  test("a program's own definitions do not disturb the library", () => {
    const source = `int puts(char *); int printf(char *, ...); void *calloc(unsigned, unsigned);
      int write = 1, read, top = 2, printf_list;
      int strlen(int n) { return n + write; }
      int malloc(void) { return 5; }
      int sbrk(void) { return 6; }
      int exit(void) { return 7; }
      int main(void) {
        int *p = calloc(2, 4);
        puts("c_puts: # text");
        printf("%d %d %d", strlen(2), malloc() + sbrk() + exit(), p[1] + top);
      }`;
    expect(runC(source)).toEqual({ output: "c_puts: # text\n3 18 2", status: 0 });
  });

  test("main gets one argument", () => {
    const source = "int main(int argc, char **argv) { return argc * 10 + !*argv[0] + !argv[1]; }";
    expect(runC(source).status).toBe(12);
  });
});
