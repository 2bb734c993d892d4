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
    const limits = { heapBytes: 200_000 };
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

  test("floating point is read and printed exactly", () => {
    const body = `double d; float f; scanf("%lf %f", &d, &f);
      printf("%.20f %d %.9e %G %a|%6.1f|%f", d, 1, f, d * 1e-9, d, 0.25, -1 / (d - d));`;
    expect(runMain(body, "0.1 16777217").output).toBe(
      `${(0.1).toFixed(20)} 1 1.677721600e+07 1E-10 0x1.999999999999ap-4|   0.2|-inf`,
    );
  });

  test("an invalid operation gives a positive NaN, as on MIPS", () => {
    const body = 'double zero = atof("0"), n = zero / zero; printf("%f %f", n, -n);';
    expect(runMain(body).output).toBe("nan -nan");
  });

  test("qsort still sorts when the heap is full", () => {
    const source = `${HEADERS}int order(const void *a, const void *b) { return *(char *)a - *(char *)b; }
      int main(void) {
        char text[] = "thequickbrownfxjmpsvlazydg";
        while (malloc(16)) {}
        qsort(text, 26, 1, order);
        puts(text);
        abort();
      }`;
    const limits = { heapBytes: 20_000 };
    expect(runC(source, "", limits)).toEqual({
      output: "abcdefghijklmnopqrstuvwxyz\n",
      status: 134,
    });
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
