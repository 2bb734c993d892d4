// Optimised programs do what they did before: on every case of lab 6, whose expectations gcc has
// confirmed, and on random programs, against the interpreter.

import { expectedRun } from "@dragonet/harness/lab";
import lowering from "@dragonet/labs/06-ir/lab";
import { expect, test } from "vitest";
import { LONG_LOOP, MANY_TEMPORARIES } from "../../07-mips/test/programs.ts";
import { generatorInput } from "../../inputs.ts";
import * as reference from "../src/index.ts";
import { parse, randomText } from "./random.ts";
import { casesOf, emulate, interpret } from "./running.ts";

const { compile, generate, optimise } = reference;

test.each(casesOf("06-ir", lowering.parts).map((file) => [file.path, file]))("%s", (_, file) => {
  const { input, ...expected } = expectedRun(file);
  const optimised = optimise(...generatorInput(file.text));
  expect(interpret(optimised, input)).toEqual(expected);
  expect(emulate(generate(optimised), input)).toEqual(expected);
});

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

test.each(seeds(20))("random program %i, optimised", (seed) => {
  const program = parse(randomText(seed));
  const [expected, optimised] = [interpret(program), optimise(program)];
  expect(interpret(optimised)).toEqual(expected);
  expect(emulate(generate(optimised))).toEqual(expected);
});

test.each(seeds(5))(
  "random program %i, through each pass alone, which must not change its argument",
  (seed) => {
    const text = randomText(100 + seed);
    const program = parse(text);
    const expected = interpret(program);
    const passes = [
      reference.propagateConstants,
      reference.propagateCopies,
      reference.removeDeadCode,
      reference.numberValues,
      reference.hoistInvariants,
    ];
    for (const pass of passes) expect(interpret(pass(program)), pass.name).toEqual(expected);
    expect(emulate(generate(program))).toEqual(expected);
    optimise(program);
    expect(JSON.stringify(program)).toEqual(JSON.stringify(parse(text)));
  },
);

test("the back end copes with far branches and 9,000 live values", () => {
  expect(emulate(generate(parse(LONG_LOOP))).status).toBe((3 * 12_000) % 256);
  expect(emulate(generate(parse(MANY_TEMPORARIES))).status).toBe(9000 % 256);
});

test.each([
  ["<= 2147483647", 2147483645, 1],
  [">= 2147483648", -2147483646, -1],
  ["<=u -1", -3, 1],
  [">=u 0", 2, -1],
])("a counter that is always %s wraps round", (condition, start, step) => {
  const program = parse(`function main(): i32 {
      i = call getchar()
      i = i + ${start + 1}
      turns = 0
    top:
      t = i ${condition}
      if t == 0 goto done
      turns = turns + 1
      if turns == 9 goto done
      i = i + ${step}
      goto top
    done:
      return turns
  }`);
  expect(interpret(optimise(program)).status).toBe(9);
});

// Each of these is near the edge of what some pass may do. The input is "5".
test.each([
  [
    "a limit that is far past the array",
    "int a[9] = {1, 1, 1}, i; for (i = 0; i < 0x40000001 && a[i]; i++) r++;",
    3,
  ],
  ["a counter that starts past its limit", "for (int i = n; i < 3; i++) r++;", 0],
  ["a limit that moves", "int m = n; for (int i = 0; i < m; i++) m -= 2, r++;", 2],
  ["an unsigned counter that goes down to 0", "for (unsigned i = n; i >= 1; i--) r++;", 5],
  [
    "a counter that is read after its loop",
    "int a[9], i; for (i = 0; i < n; i++) a[i] = 1; r = i + a[2];",
    6,
  ],
  [
    "a pointer rebased onto another array",
    "char a[9] = {0}, b[9] = {0}, *p = a + n; r = b[5]; *(b + (p - a)) = 7; r += b[5];",
    7,
  ],
  [
    "a pointer into one of two arrays",
    "int a[2] = {0}, b[2] = {0}, *p = a; if (n) p = b; r = b[1]; p[1] = 4; r += b[1];",
    4,
  ],
  [
    "a variable that is set on one path only",
    "int x; if (n > 9) x = 1; for (int i = 0; i < n; i++) if (n > 9) r += x * 2;",
    0,
  ],
  [
    "a negative remainder compared with zero",
    "r = (-n % 4 == 0) + 2 * (-n % 4 == -1) + 4 * ((3 - n) % 2 == 0);",
    6,
  ],
  ["tail calls that swap their arguments", "r = swap(1, 2, n);", 21],
  ["a tail call that is handed a local's address", "r = chain(&n, 3);", 11],
])("%s", (_, statements, status) => {
  const source = `#include <stdio.h>
    int swap(int a, int b, int n) { return n ? swap(b, a, n - 1) : a * 10 + b; }
    int chain(int *p, int n) { int x = 0; if (!n) return *p; x = n; x += *p; return chain(&x, n - 1); }
    int main(void) { int n = getchar() - '0', r = 0; ${statements} return r; }`;
  const [program] = generatorInput(source);
  expect(interpret(optimise(program), "5").status).toBe(status);
  expect(emulate(compile(program), "5").status).toBe(status);
});
