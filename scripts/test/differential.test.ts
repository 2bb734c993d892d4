// A slice of `npm run differential`, without gcc.

import { expect, test } from "vitest";
import { disagreements } from "../differential/compare.ts";
import { sample } from "../differential/samples.ts";

test("the interpreter, the emulator and -O agree on generated programs", () => {
  const samples = Array.from({ length: 100 }, (_, index) => sample(10_001 + index));
  expect(disagreements(samples, [])).toEqual([]);
});

test("a program that fails is reported with its seed", () => {
  const source = "int main(void) { return missing; }\n";
  expect(disagreements([{ seed: 7, source, input: "" }], [])).toEqual([
    expect.stringMatching(/^seed 7: the compiler fails: .*missing/),
  ]);
});
