import { verifyTac } from "@dragonet/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generatorInput } from "../../inputs.ts";
import { generate } from "../src/index.ts";
import { LONG_LOOP, MANY_TEMPORARIES, parse, randomProgram } from "./programs.ts";
import { emulate, interpret } from "./running.ts";

test("generated code does what the interpreter does", () => {
  fc.assert(
    fc.property(randomProgram, (text) => {
      const program = parse(text);
      expect(verifyTac(program)).toEqual([]);
      const expected = interpret(program);
      expect(expected.status).toBeTypeOf("number");
      expect(emulate(program)).toEqual(expected);
    }),
    { seed: 7, numRuns: 150 },
  );
});

test("branches reach across a very long function", () => {
  expect(emulate(parse(LONG_LOOP)).status).toBe(36_000 % 256);
});

test("spill words may lie beyond a 16-bit offset", () => {
  expect(emulate(parse(MANY_TEMPORARIES)).status).toBe(9000 % 256);
});

test("a frame does not grow with the length of its function", () => {
  const [program] = generatorInput(`
    int down(int n) {
      int x = 0;
      if (n == 0) return 0;
      ${"x = x + n * 2 - n - n;".repeat(20)}
      return 1 + down(n - 1) + x;
    }
    int main(void) { return down(50000) == 50000; }`);
  expect(emulate(program, "", { stackBytes: 2 * 2 ** 20 }).status).toBe(1);
});

test("comments give each instruction's line of C", () => {
  const assembly = generate(...generatorInput("int main(void) {\n\n  return 42;\n}\n"));
  expect(assembly).toMatch(/# line 3\s+li\s+\$v0, 42/);
});
