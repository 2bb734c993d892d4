// Random integer expressions, each with the value that it folds to. The sums are done in BigInt,
// and share nothing with the reference's.

import type { Random } from "@dragonet/harness/lab";

export interface IntegerType {
  name: string;
  bits: number;
  signed: boolean;
}

export interface Numeric {
  text: string;
  /** After promotion, so `INT` or `UNSIGNED`. */
  type: IntegerType;
  /** Null if it does not fold. */
  value: bigint | null;
  /** Whether a signed operation in it overflows, which folding allows and static data does not. */
  overflows: boolean;
}

/** What expressions are made of. */
export interface Recipe {
  literals: string[];
  /** The types of casts. */
  casts: IntegerType[];
  /** Whether `&&`, `||` and `?:` appear. */
  choices: boolean;
  /** Operands that do not fold, in terms of an `int x` and a function `effect`. */
  unknowns: string[];
}

export const INT: IntegerType = { name: "int", bits: 32, signed: true };
export const UNSIGNED: IntegerType = { name: "unsigned", bits: 32, signed: false };
export const CHAR: IntegerType = { name: "char", bits: 8, signed: true };

type Operation = (a: bigint, b: bigint) => bigint | boolean;

// biome-ignore format: a table reads better than a line for each
const OPERATIONS: [operator: string, Operation][] = [
  ["+", (a, b) => a + b], ["-", (a, b) => a - b], ["*", (a, b) => a * b],
  ["/", (a, b) => a / b], ["%", (a, b) => a % b],
  ["&", (a, b) => a & b], ["|", (a, b) => a | b], ["^", (a, b) => a ^ b],
  ["<<", (a, b) => a << b], [">>", (a, b) => a >> b],
  ["<", (a, b) => a < b], [">", (a, b) => a > b], ["==", (a, b) => a === b],
  ["<=", (a, b) => a <= b], [">=", (a, b) => a >= b], ["!=", (a, b) => a !== b],
];

export function converted(value: bigint, { bits, signed }: IntegerType): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function randomNumeric(random: Random, recipe: Recipe, depth: number): Numeric {
  return random.node("expression", () => {
    const inner = (): Numeric => randomNumeric(random, recipe, depth - 1);
    const leaf = depth > 0 ? 0.5 : 1;
    const deeper = depth > 0 ? 1 : 0;
    const choices = recipe.choices ? deeper : 0;
    return random.weighted<() => Numeric>([
      [3 * leaf, () => literal(random.pick(recipe.literals))],
      [recipe.unknowns.length > 0 ? leaf : 0, () => unknown(random.pick(recipe.unknowns))],
      [2 * deeper, () => unary(random.pick(["-", "-", "~", "!", "+"]), inner())],
      [(recipe.choices ? 2 : 7) * deeper, () => binary(random, inner(), inner)],
      [recipe.casts.length > 0 ? 5 * deeper : 0, () => cast(random.pick(recipe.casts), inner())],
      [7 * choices, () => logical(random.pick(["&&", "||"]), inner(), inner())],
      [4 * choices, () => conditional(inner(), inner(), inner())],
    ])();
  });
}

function literal(text: string): Numeric {
  const type = text.endsWith("u") ? UNSIGNED : INT;
  return { text, type, value: BigInt(text.replace("u", "")), overflows: false };
}

function unknown(text: string): Numeric {
  return { text, type: INT, value: null, overflows: false };
}

/** An operation on `operands` whose true result is `exact`. */
function result(
  text: string,
  type: IntegerType,
  exact: bigint | null,
  operands: Numeric[],
): Numeric {
  const value = exact === null ? null : converted(exact, type);
  const overflows = (type.signed && value !== exact) || operands.some((each) => each.overflows);
  return { text: `(${text})`, type, value, overflows };
}

function unary(operator: string, operand: Numeric): Numeric {
  const apply = (a: bigint): bigint => {
    if (operator === "!") return BigInt(a === 0n);
    return operator === "+" ? a : -a - BigInt(operator === "~");
  };
  const exact = operand.value === null ? null : apply(operand.value);
  return result(operator + operand.text, operator === "!" ? INT : operand.type, exact, [operand]);
}

function cast(type: IntegerType, operand: Numeric): Numeric {
  const exact = operand.value === null ? null : converted(operand.value, type);
  const promoted = type.bits < 32 || type.signed ? INT : UNSIGNED;
  return result(`(${type.name})${operand.text}`, promoted, exact, [operand]);
}

/** It neither divides by zero nor shifts too far: a recipe that wants those lists them as unknowns. */
function binary(random: Random, left: Numeric, inner: () => Numeric): Numeric {
  const [operator, operation] = random.pick(OPERATIONS);
  const isShift = operator === "<<" || operator === ">>";
  const isDivision = operator === "/" || operator === "%";
  const drawn = isShift ? literal(random.pick(["1", "0", "4", "19", "31"])) : inner();
  const right = isDivision && drawn.value === 0n ? literal("3") : drawn;
  const type = isShift ? left.type : commonType(left, right);
  const text = `${left.text} ${operator} ${right.text}`;
  const resultType = typeof operation(1n, 1n) === "boolean" ? INT : type;
  if (left.value === null || right.value === null) return result(text, resultType, null, []);
  const [a, b] = [converted(left.value, type), converted(right.value, type)];
  const made = result(text, resultType, BigInt(operation(a, b)), [left, right]);
  const isUndefined = operator === "<<" ? a < 0n : isDivision && converted(a / b, type) !== a / b;
  return { ...made, overflows: made.overflows || isUndefined };
}

function logical(operator: string, left: Numeric, right: Numeric): Numeric {
  const decides = left.value === null || (left.value !== 0n) === (operator === "||");
  const { value } = decides ? left : right;
  const exact = value === null ? null : BigInt(value !== 0n);
  return result(`${left.text} ${operator} ${right.text}`, INT, exact, [left, right]);
}

function conditional(condition: Numeric, yes: Numeric, no: Numeric): Numeric {
  const { value } = condition.value === null ? condition : condition.value === 0n ? no : yes;
  const type = commonType(yes, no);
  const text = `${condition.text} ? ${yes.text} : ${no.text}`;
  return result(text, type, value === null ? null : converted(value, type), [condition, yes, no]);
}

function commonType(left: Numeric, right: Numeric): IntegerType {
  return left.type.signed && right.type.signed ? INT : UNSIGNED;
}

/** The text without its outermost brackets. */
export function bare({ text }: { text: string }): string {
  return text.startsWith("(") && !text.includes(",") ? text.slice(1, -1) : text;
}
