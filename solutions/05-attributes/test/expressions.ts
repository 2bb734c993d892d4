import fc from "fast-check";

const LITERALS = [
  "0",
  "1",
  "2",
  "7",
  "31",
  "32",
  "200",
  "65536",
  "2147483647",
  "1u",
  "3u",
  "2147483648u",
  "4294967295u",
];
const PREFIXES = ["-", "+", "~", "!", "(char)", "(int)", "(unsigned)"];
const OPERATORS = "+ - * / % & | ^ << >> < > <= >= == != && ||".split(" ");

/** Integer constant expressions in C, as nested arrays: a literal, `[op, a]`, `[op, a, b]` or `["?", c, a, b]`. */
export function randomExpressions(count, seed) {
  const at = (depth) => {
    const literal = fc.constantFrom(...LITERALS);
    if (depth === 0) return literal;
    const operand = at(depth - 1);
    return fc.oneof(
      literal,
      fc.tuple(fc.constantFrom(...PREFIXES), operand),
      { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...OPERATORS), operand, operand) },
      fc.tuple(fc.constant("?"), operand, operand, operand),
    );
  };
  return fc.sample(fc.noBias(at(3)), { seed, numRuns: count });
}

export function sourceOf(expression) {
  if (typeof expression === "string") return expression;
  const [operator, ...operands] = expression;
  const [a, b, c] = operands.map(sourceOf);
  if (c) return `(${a} ? ${b} : ${c})`;
  return b ? `(${a} ${operator} ${b})` : `(${operator}${a})`;
}
