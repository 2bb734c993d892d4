// A slice of `npm run differential -- --sanitise`.

import { expect, test } from "vitest";
import { disagreements } from "../differential/compare.ts";
import { GCC, SUSPICIOUS } from "../differential/gcc.ts";
import { sample } from "../differential/samples.ts";

const samples = (from, length) => Array.from({ length }, (_, index) => sample(from + index));

function program(seed, body) {
  const source = `#include <stdio.h>\nint main(void) {\nint n;\nscanf("%d", &n);\n${body}\n}\n`;
  return { seed, source, input: "1\n" };
}

test("gcc agrees on a program from each of the labs' recipes, and on mixed ones", () => {
  expect(disagreements(samples(20_001, 80), [GCC])).toEqual([]);
});

test("neither gcc -O2 nor the sanitisers find anything undefined", () => {
  expect(disagreements(samples(30_001, 24), SUSPICIOUS)).toEqual([]);
});

test("the sanitisers do find an overflow, and a reliance on the order of arguments", () => {
  const planted = [
    program(1, 'printf("%d\\n", n + 2147483647);'),
    program(2, 'printf("%d %d\\n", puts("left") > 0, puts("right") > 0);'),
    program(3, "return n;"),
  ];
  const found = disagreements(planted, SUSPICIOUS.slice(1));
  expect(found[0]).toMatch(/^seed 1: the sanitisers fails: .*overflow/);
  // Only some machines evaluate arguments from the right.
  const order = 'seed 2: the sanitisers has "right" on line 1, where the interpreter has "left"';
  expect(found.slice(1)).toEqual(process.arch === "x64" ? [order] : []);
});
