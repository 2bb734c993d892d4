import { ml } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { judgeInferred, judgeSolution } from "../../../labs/13-type-inference/judge/parts.ts";
import { readEquations, readProgram } from "../notation/programs.ts";
import { infer, inferByGrammar, solve } from "../src/index.ts";
import { NESTED_LETS } from "../staff/nested.ts";
import { algorithmW, robinson, Untypable } from "./algorithm-w.ts";

/** Mostly names that are in scope, so that a fair share of the terms have a type. */
function term(depth, scope) {
  const leaf = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom("1", "true", "[]", "hd", "fst", "nowhere") },
    { weight: 6, arbitrary: fc.constantFrom(...scope) },
  );
  if (depth === 0) return leaf;
  const name = `v${scope.length % 4}`;
  const shapes = [
    "fun N -> I",
    "fun N -> I",
    "let N = O in I",
    "let N = O in I",
    "let rec N = I in I",
    "O O",
    "O, O",
    "O :: O",
    "if O = O then O else O",
    "if O then O else O",
    "O",
  ];
  return fc.constantFrom(...shapes).chain((shape) => {
    const pieces = shape.split(/([NIO])/).map((piece) => {
      if (piece === "I") return term(depth - 1, [...scope, name]);
      if (piece === "O") return fc.oneof(leaf, term(depth - 1, scope));
      return fc.constant(piece === "N" ? name : piece);
    });
    return fc.tuple(...pieces).map((texts) => `(${texts.join("")})`);
  });
}

function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof Untypable) return error;
    throw error;
  }
}

const texts = fc
  .sample(term(4, ["p", "q"]), { seed: 13, numRuns: 800 })
  .map((text) => `fun p q -> ${text}`);

test("inference agrees with Algorithm W on which terms have a type, and on the type", () => {
  let typed = 0;
  for (const text of texts) {
    const program = readProgram(text);
    const { type, errors } = infer(...program);
    const expected = attempt(() => algorithmW(...program));
    if (expected instanceof Untypable) {
      expect(errors[0]?.code, text).toBe(expected.message);
    } else {
      expect([ml.showLettered(type), errors], text).toEqual([ml.showLettered(expected), []]);
      typed++;
    }
  }
  expect(typed).toBeGreaterThan(200);
  expect(texts.length - typed).toBeGreaterThan(200);
}, 30_000);

test("the attribute grammar gives the same type and the same errors", () => {
  for (const text of texts) {
    const program = readProgram(text);
    expect(judgeInferred(inferByGrammar(...program), infer(...program)).message, text).toBe("");
  }
}, 30_000);

test("unification agrees with Robinson's", () => {
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "c", "d", "e", "int"),
      fc.tuple(tie("type"), tie("type")).map(([a, b]) => `(${a} -> ${b})`),
    ),
  }));
  const kinds = new Set();
  for (const [a, b] of fc.sample(fc.tuple(type, type), { seed: 13, numRuns: 1000 })) {
    const equations = readEquations(`${a} = ${b};`);
    const actual = solve(equations);
    const expected = attempt(() => robinson(...equations[0]));
    kinds.add(actual.kind);
    if (expected instanceof Untypable) {
      expect(actual.kind).toBe(expected.message);
    } else {
      const solution = { kind: "unifier", bindings: [...expected] };
      expect(judgeSolution(actual, { variables: [..."abcde"], solution }).message).toBe("");
    }
  }
  expect(kinds.size).toBe(3);
});

// The benchmark runs every shape through both.
test.each([
  ["directly", infer, "polymorphic functions"],
  ["directly", infer, "lets in bound terms"],
  ["by the grammar", inferByGrammar, "lets in bound terms"],
])(
  "10,000 nested lets need no stack, %s (%#)",
  (_, run, shape) => {
    const { type, errors } = run(...readProgram(NESTED_LETS[shape](10_000)));
    expect([ml.showLettered(type), errors]).toEqual(["a -> a", []]);
  },
  60_000,
);

test("a type that doubles its variables at each let is refused", () => {
  const lets = Array.from({ length: 40 }, (_, i) => `let x${i + 1} = (x${i}, x${i}) in`);
  expect(() => infer(...readProgram(`let x0 = [] in ${lets.join(" ")} x40`))).toThrow(
    /different parts/,
  );
}, 30_000);

test("an error points at its term and shows both types", () => {
  const [error] = infer(...readProgram("let n = 1 in\n  n + (n, true)")).errors;
  expect(error.span).toEqual({ start: 19, end: 28, line: 2, column: 7 });
  expect(ml.describeFault(error)).toBe("expected int, found int * bool");
});
