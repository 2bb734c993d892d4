import { expect, test } from "vitest";
import { attributeInput } from "../../inputs.ts";
import { foldConstants } from "../src/index.ts";
import { randomExpressions, sourceOf } from "./expressions.ts";

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? null : a / b),
  "%": (a, b) => (b === 0n ? null : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};
const COMPARISONS = {
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

function typed(value, unsigned) {
  if (value === null) return { value, unsigned };
  return {
    value: unsigned ? BigInt.asUintN(32, BigInt(value)) : BigInt.asIntN(32, BigInt(value)),
    unsigned,
  };
}

function unary(operator, { value, unsigned }) {
  const apply = (action) => (value === null ? null : action(value));
  if (operator === "(char)")
    return typed(
      apply((a) => BigInt.asIntN(8, a)),
      false,
    );
  if (operator === "!")
    return typed(
      apply((a) => a === 0n),
      false,
    );
  if (operator.startsWith("(")) return typed(value, operator === "(unsigned)");
  return typed(
    apply((a) => ({ "-": -a, "+": a, "~": ~a })[operator]),
    unsigned,
  );
}

function binary(operator, a, b) {
  if (operator === "&&" || operator === "||") {
    const last = a.value === null || (a.value !== 0n) === (operator === "||") ? a : b;
    return typed(last.value === null ? null : last.value !== 0n, false);
  }
  const isKnown = a.value !== null && b.value !== null;
  if (operator === "<<" || operator === ">>") {
    if (!isKnown || b.value < 0n || b.value > 31n) return typed(null, a.unsigned);
    return typed(operator === "<<" ? a.value << b.value : a.value >> b.value, a.unsigned);
  }
  const unsigned = a.unsigned || b.unsigned;
  const action = ARITHMETIC[operator] ?? COMPARISONS[operator];
  const value = isKnown
    ? action(typed(a.value, unsigned).value, typed(b.value, unsigned).value)
    : null;
  return typed(value, unsigned && operator in ARITHMETIC);
}

function exact(expression) {
  if (typeof expression === "string")
    return typed(expression.replace("u", ""), expression.endsWith("u"));
  const [operator, ...operands] = expression;
  const [a, b, c] = operands.map(exact);
  if (c) return typed(a.value === null ? null : (a.value ? b : c).value, b.unsigned || c.unsigned);
  return b ? binary(operator, a, b) : unary(operator, a);
}

test("folding agrees with BigInt arithmetic, and never gives -0", () => {
  const expressions = randomExpressions(3000, 5);
  const sources = expressions.map(sourceOf);
  const [program] = attributeInput(`void f(void) { ${sources.join(";\n")}; }`);
  const constants = foldConstants(program);
  const actual = program.functions[0].body.items.map(
    ({ expression }) => constants[expression.id] ?? null,
  );
  const expected = expressions
    .map(exact)
    .map(({ value }) => (value === null ? null : Number(value)));
  const differences = sources.filter((_, index) => !Object.is(actual[index], expected[index]));
  expect(differences).toEqual([]);
  expect(expected.filter((value) => value === null).length).toBeGreaterThan(100);
});
