import { describe, expect, test } from "vitest";
import { Let, Var } from "../src/grid/bindings/syntax.ts";
import { calculator } from "../src/grid/calculator.ts";
import { If, Less } from "../src/grid/conditions/syntax.ts";
import sugar, { Max, Sq } from "../src/grid/sugar/syntax.ts";
import sumsEvaluation from "../src/grid/sums/evaluation.ts";
import sumsPrinting from "../src/grid/sums/printing.ts";
import { Add, Mul, Num } from "../src/grid/sums/syntax.ts";
import { env, evaluation, value } from "../src/grid/tasks/evaluation.ts";
import { bound, unbound } from "../src/grid/tasks/names.ts";
import { ATOM, printing, text } from "../src/grid/tasks/printing.ts";
import { context, mismatches, type, types } from "../src/grid/tasks/types.ts";
import {
  aspect,
  compile,
  field,
  given,
  means,
  merge,
  production,
  self,
  synthesized,
} from "../src/index.ts";

const num = (digits) => Num.make({ digits });
const x = Var.make({ name: "x" });
const add = (left, right) => Add.make({ left, right });
const empty = [given(env, null), given(bound, null), given(context, null)];
const run = (whole, term, method = "demand") =>
  compile(whole).evaluate(term, { given: empty, method });

describe.each(["demand", "topological", "passes", "ordered", "kennedy-warren"])("%s", (method) => {
  test("every task on every level", () => {
    const body = Mul.make({
      left: Max.make({ a: x, b: num(2) }),
      right: Sq.make({ e: add(x, x) }),
    });
    const result = run(calculator, Let.make({ name: "x", init: num(3), body }), method);
    expect(result.get(text)).toBe("let x = 3 in (if x < 2 then 2 else x) * (square (x + x))");
    expect([value, type, unbound, mismatches].map((each) => result.get(each))).toEqual([
      108,
      "number",
      [],
      [],
    ]);
  });

  test("errors of names and of types", () => {
    const term = If.make({ test: num(1), yes: Less.make({ left: x, right: num(1) }), no: num(2) });
    const result = run(calculator, term, method);
    expect(result.get(unbound)).toEqual(["x"]);
    expect(result.get(mismatches)).toEqual([
      "expected a truth, but found a number",
      "expected a truth, but found a number",
    ]);
  });
});

test("Sq(2) is 4, and prints as its meaning until that is overridden", () => {
  const Square = production("Square", "Expr", { e: "Expr" });
  const macro = aspect("macro", {}).on(Square, ({ lhs, e }) => [
    means(lhs, Mul.pattern({ left: e, right: e })),
  ]);
  const plain = run(merge("all", sumsEvaluation, sumsPrinting, macro), Square.make({ e: num(2) }));
  expect([plain.get(value), plain.get(text)]).toEqual([4, "2 * 2"]);
  expect(run(calculator, Sq.make({ e: num(2) })).get(text)).toBe("square 2");
});

test("a child used twice has the inherited values of its leftmost use", () => {
  const M = production("M", "Expr", { name: field(), e: "Expr" });
  const macro = aspect("macro", {}).on(M, ({ lhs, name, e }) => [
    means(lhs, Let.pattern({ name, init: e, body: e })),
  ]);
  const body = M.make({ name: "x", e: add(x, num(1)) });
  const term = Let.make({ name: "x", init: num(1), body });
  expect(run(merge("all", calculator, macro), term).get(value)).toBe(2);
});

test("a new level and a new task are added from outside", () => {
  const Neg = production("Neg", "Expr", { e: "Expr" });
  const level = merge(
    "negation",
    aspect("negation/printing", printing).on(Neg, ({ lhs, e }) => [
      lhs.text.from([e.text], (inner) => `-(${inner})`),
      lhs.tightness.constant(ATOM),
    ]),
    aspect("negation/types", types).on(Neg, ({ lhs }) => [lhs.type.constant("number")]),
    aspect("negation/evaluation", evaluation).on(Neg, ({ lhs, e }) => [
      lhs.value.from([e.value], (inner) => -inner),
    ]),
  );
  const literals = synthesized("literals", { use: { combine: (a, b) => a + b, unit: 0 } });
  const task = aspect("counting", { Expr: { literals } }).on(Num, ({ lhs }) => [
    lhs.literals.constant(1),
  ]);
  const term = Neg.make({ e: Sq.make({ e: add(num(1), num(2)) }) });
  const result = run(merge("larger", calculator, level, task), term);
  expect([text, value, literals].map((each) => result.get(each))).toEqual([
    "-(square (1 + 2))",
    -9,
    4,
  ]);
});

test("a copy of the tree keeps a macro's own node", () => {
  const copy = self("copy");
  const term = Max.make({ a: Sq.make({ e: num(2) }), b: x });
  const whole = merge("all", calculator, sugar, aspect("copying", { Expr: { copy } }));
  expect(run(whole, term).get(copy)).toEqual(term);
});

test("a level without one of its tasks is refused by name", () => {
  const Zero = production("Zero", "Expr", {});
  expect(() => compile(merge("all", sumsEvaluation, aspect("zero", {}).with(Zero)))).toThrow(
    "Zero has no rule for lhs.value, which is declared in all > sums/evaluation",
  );
});
