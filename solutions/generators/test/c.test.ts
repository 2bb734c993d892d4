import { randomFrom, seededChooser, seededRandom } from "@dragonet/harness/random";
import { bufferedIo, runTac } from "@dragonet/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extensionsUsed } from "../../../test/extensions-used.ts";
import { RECIPES } from "../../06-ir/staff/generators.ts";
import { generatorInput } from "../../inputs.ts";
import { ALL_FEATURES, CORE_FEATURES, generateProgram } from "../c/index.ts";
import { between } from "../c/ranges.ts";
import { atom } from "../c/text.ts";
import { attempt, binary } from "../c/values.ts";
import { expectations } from "../expectations.ts";

const OPERATORS = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

/** What C gives, worked out in whole numbers of any size. Null where it is undefined. */
function evaluate(a, operator, b, type) {
  const isShift = operator === "<<" || operator === ">>";
  if (isShift && (b < 0n || b > 31n || (operator === "<<" && a < 0n))) return null;
  if ("/%".includes(operator) && (b === 0n || (b === -1n && a === -(2n ** 31n)))) return null;
  const exact = new Function("a", "b", `return a ${operator} b`)(a, b);
  if (type === "unsigned") return BigInt.asUintN(32, exact);
  return BigInt.asIntN(32, exact) === exact ? exact : null;
}

/** A value whose range is known, and one number from that range. */
function operandOf(type) {
  const [min, max] = type === "int" ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
  const number = fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min: Math.max(min, -9), max: 33 }),
  );
  return fc.tuple(number, number, number, fc.nat(2)).map(([a, b, c, which]) => ({
    value: { ...atom("x"), type, range: between(Math.min(a, b, c), Math.max(a, b, c)) },
    actual: BigInt([a, b, c][which]),
  }));
}

test.each(["int", "unsigned"])("an allowed %s operation is defined, and in range", (type) => {
  let allowed = 0;
  const holds = (left, operator, right) => {
    const result = attempt(left.value, operator, right.value);
    // It throws if cutting the operands down does not make the operation safe.
    binary(left.value, operator, right.value);
    if (result === null) return true;
    allowed++;
    const actual = evaluate(left.actual, operator, right.actual, type);
    return actual !== null && actual >= result.range.min && actual <= result.range.max;
  };
  const parts = [operandOf(type), fc.constantFrom(...OPERATORS), operandOf(type)];
  fc.assert(fc.property(...parts, holds), { seed: 1, numRuns: 5000 });
  expect(allowed).toBeGreaterThan(1000);
});

function runs({ source, input }) {
  const outcome = runTac(generatorInput(source)[0], { io: bufferedIo(input), maxSteps: 1e8 });
  expect(outcome, source).toMatchObject({ kind: "exit" });
}

test.each([
  ["first", () => 0],
  ["last", (bound) => bound - 1],
  ["middle", (bound) => bound >> 1],
])("a Random that always gives its %s answer makes a sound program", (_, below) => {
  const random = randomFrom({ ...seededChooser(""), below });
  for (const features of [[], CORE_FEATURES, ALL_FEATURES]) {
    runs(generateProgram(random, { features }));
  }
});

test("the simplest program is a few lines", () => {
  const many = (_min, _max, make, fewest = 0) => Array.from({ length: fewest }, (_, i) => make(i));
  const random = randomFrom({ ...seededChooser(""), below: () => 0, many });
  expect(generateProgram(random, { features: ALL_FEATURES }).source).toBe(`int main(void) {
  return 0;
}
`);
});

test("each feature makes sound programs on its own", () => {
  for (const feature of ALL_FEATURES) {
    runs(generateProgram(seededRandom(feature), { features: [], focus: [feature], size: 3 }));
  }
});

test.each(RECIPES)("$topic uses no extension but its own", (recipe) => {
  for (const seed of ["a", "b", "c"]) {
    const { source } = generateProgram(seededRandom(seed + recipe.topic), recipe);
    expect(recipe.focus, source).toEqual(expect.arrayContaining(extensionsUsed(source)));
  }
});

function expectationsOf(body) {
  const source = `#include <stdio.h>\nint main(void) { int n; scanf("%d", &n); ${body} }`;
  return expectations(generatorInput(source)[0], "3\n");
}

test("a case states its output and its status", () => {
  expect(expectationsOf('printf("%d\\n", n * n); return n;')).toBe("\n// expect: 9\n// exit: 3\n");
});

test("a program that ignores its input, or runs long, is no case", () => {
  expect(expectationsOf('printf("%d\\n", n > 0);')).toBeNull();
  expect(expectationsOf("while (n) {} return n;")).toBeNull();
});

test("a program that faults is the generator's mistake", () => {
  expect(() => expectationsOf("return 1 / (n - 3);")).toThrow(/it faults/);
});
