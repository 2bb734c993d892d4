import { join } from "node:path";
import { createHost, readSources, runSuite } from "@dragonet/harness/run";
import { ml } from "@dragonet/language";
import { expect, test } from "vitest";
import lab, * as parts from "../../../labs/13-type-inference/lab.ts";
import { readEquations, readProgram, readStatement } from "../notation/programs.ts";
import { checkExceptions, infer, solve } from "../src/index.ts";
import workbench from "../workbench.ts";

const typeOf = (text) => readEquations(`${text} = a;`)[0][0];
const passes = (part, actual, expected) =>
  part.judge(part.output.parse(actual), expected).verdict === "passed";

test.each([
  ["x -> y -> x", true],
  ["b -> a -> b", true],
  ["a -> a -> a", false],
  ["a -> b -> c", false],
  ["(a -> b) -> a", false],
  ["int -> b -> int", false],
])("a -> b -> a against %s", (text, same) => {
  const expected = { type: typeOf("a -> b -> a"), errors: [] };
  expect(passes(parts.infer, { type: typeOf(text), errors: [] }, expected)).toBe(same);
});

test("a constructor does not pass for a variable of its name", () => {
  expect(
    passes(parts.infer, { type: ml.named("a"), errors: [] }, { type: typeOf("a"), errors: [] }),
  ).toBe(false);
});

test.each([
  ["a = b; c = list(b);", true],
  ["b = a; c = list(a);", true],
  ["a = z; b = z; c = list(z);", true],
  ["a = b; c = list(a);", false],
  ["a = int; b = int; c = list(int);", false],
  ["a = int; a = b; c = list(b);", false],
  ["", false],
])("the unifier %s", (text, good) => {
  const solution = solve(readEquations("a * c = b * list(a);"));
  const bindings = readEquations(text).map(([{ name }, type]) => [name, type]);
  expect(
    passes(parts.unify, { kind: "unifier", bindings }, { variables: [..."abc"], solution }),
  ).toBe(good);
});

test("errors may come in any order, but each needs its span and both its types", () => {
  const expected = infer(...readProgram("(3 3, fun x -> x x)"));
  const [first, second] = expected.errors;
  const judged = (...errors) => passes(parts.infer, { ...expected, errors }, expected);
  expect(judged(second, first)).toBe(true);
  expect(judged(first)).toBe(false);
  expect(judged(first, second, second)).toBe(false);
  expect(judged({ ...first, span: second.span }, second)).toBe(false);
  expect(judged({ ...first, expected: first.found, found: first.expected }, second)).toBe(false);
  expect(judged(first, { ...second, expected: typeOf("z") })).toBe(false);
});

test("a very deep type is judged without a stack", () => {
  let type = ml.named("int");
  for (let i = 0; i < 30_000; i++) type = ml.named("list", type);
  expect(passes(parts.infer, { type, errors: [] }, { type: typeOf("a"), errors: [] })).toBe(false);
});

test("exceptions are a set", () => {
  const expected = checkExceptions(readStatement("throw a or throw b"));
  expect(passes(parts.exceptions, { ...expected, throws: ["b", "a"] }, expected)).toBe(true);
  expect(passes(parts.exceptions, { ...expected, throws: ["a"] }, expected)).toBe(false);
});

test("the skeleton builds without the labs that its last part imports", async () => {
  const root = join(import.meta.dirname, "../../..");
  const item = {
    part: "unify",
    hidden: false,
    args: "[[]]",
    budget: 1e6,
    expected: { variables: [], solution: solve([]) },
  };
  const suite = { id: "13-type-inference", lab, driver: null, cases: [item], extraPoints: 0 };
  const sources = readSources(join(root, "labs", suite.id, "src"));
  const [{ verdict }] = await runSuite(suite, sources, await createHost(root));
  expect(verdict).toBe("passed");
}, 60_000);

test.each(workbench.examples)("the workbench reads its example $name", ({ name, texts }) => {
  const view = workbench.views.find(({ title }) => name.startsWith(title));
  expect(JSON.stringify(view.show(texts))).not.toContain("its own notation");
});

test("the workbench points at a slip in the notation", () => {
  const [problem] = workbench.views[0].show({ program: "let x = in x" });
  expect(problem).toMatchObject({
    message: 'expected a term, found "in"',
    span: { start: 8, end: 10 },
  });
});
