// Cases for part 4. Each constant expression is built together with its value, in JavaScript's own
// 32-bit arithmetic, and an array's length or a null pointer then depends on that value.

import type { Generator, Random } from "@dragonet/harness/lab";
import { arrayOf, CHAR, INT, pointerTo, type Type, UNSIGNED, VOID } from "@dragonet/language";
import { type Draft, oneOf, programs, typeComment } from "./draft.ts";
import { cast, EQUALITIES, eitherOrder, statement } from "./forms.ts";
import { atom, infix, loose, prefix, type Value, Writer } from "./values.ts";

/** Its type is the promoted one: `int` or `unsigned int`. */
export type Constant = Value & { value: number };

/** Exact results, where a double can hold them. Null is undefined in C. */
const OPERATORS: [string, (a: number, b: number, type: Type) => number | boolean | null][] = [
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b, type) => (type === INT ? a * b : Math.imul(a, b))],
  ["/", (a, b) => (b === 0 ? null : Math.trunc(a / b))],
  ["%", (a, b) => (b === 0 || a / b === 2 ** 31 ? null : a % b)],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["<", (a, b) => a < b],
  [">", (a, b) => a > b],
  ["<=", (a, b) => a <= b],
  [">=", (a, b) => a >= b],
  ["==", (a, b) => a === b],
  ["!=", (a, b) => a !== b],
];

function wrap(value: number, type: Type): number {
  return type === INT ? value | 0 : value >>> 0;
}

/** Null if the value is undefined, or overflows an `int`. */
function valued(expression: Value, exact: number | null): Constant | null {
  if (exact === null) return null;
  const value = wrap(exact, expression.type);
  return expression.type === INT && value !== exact ? null : { ...expression, value };
}

export function literal(value: number, type: Type = INT): Constant {
  return { ...atom(type === INT ? `${value}` : `${value}u`, type), value };
}

function common(a: Value, b: Value): Type {
  return a.type === INT ? b.type : UNSIGNED;
}

function binary(random: Random, left: Constant, right: Constant): Constant | null {
  // A comparison keeps one bit of its operands, so most operators should be of the other kind.
  const [operator, apply] = random.pick(random.chance(0.3) ? OPERATORS : OPERATORS.slice(0, 8));
  const type = common(left, right);
  const result = apply(wrap(left.value, type), wrap(right.value, type), type);
  if (typeof result === "boolean") return valued(infix(left, operator, right, INT), Number(result));
  return valued(infix(left, operator, right, type), result);
}

function shift(random: Random, left: Constant): Constant | null {
  const { type, value } = left;
  const count = literal(random.chance(0.3) ? random.integer(24, 31) : random.integer(0, 4));
  const factor = 2 ** count.value;
  if (random.chance(0.5)) return valued(infix(left, ">>", count, type), Math.floor(value / factor));
  return valued(infix(left, "<<", count, type), value < 0 ? null : value * factor);
}

function unary(random: Random, operand: Constant): Constant | null {
  const { type, value } = operand;
  return random.pick([
    valued(prefix("-", operand, type), -value),
    valued(prefix("~", operand, type), ~value),
    valued(prefix("-", operand, type), -value),
    valued(prefix("+", operand, type), value),
    valued(prefix("!", operand, INT), Number(value === 0)),
  ]);
}

function converted(random: Random, operand: Constant): Constant | null {
  const type = random.pick([CHAR, INT, UNSIGNED]);
  if (type !== CHAR) return valued(cast(type, operand), wrap(operand.value, type));
  return valued({ ...cast(type, operand), type: INT }, (operand.value << 24) >> 24);
}

export function constant(random: Random, depth: number, hasCasts = false): Constant {
  return random.node("constant", () => {
    if (!random.chance(0.85) || depth === 0) {
      const value = random.integer(0, random.pick([9, 9, 300]));
      return literal(value, random.chance(0.2) ? UNSIGNED : INT);
    }
    const left = constant(random, depth - 1, hasCasts);
    const built = random.weighted<() => Constant | null>([
      [5, () => binary(random, left, constant(random, depth - 1, hasCasts))],
      [2, () => unary(random, left)],
      [1, () => shift(random, left)],
      [hasCasts ? 3 : 0, () => converted(random, left)],
    ])();
    return built ?? left;
  });
}

/** An expression of constant form, whose last operator has no value. */
export function valueless(random: Random): Value {
  const small = literal(random.integer(1, 9));
  const largest = literal(2 ** 31 - 1);
  return random.pick([
    infix(small, "/", literal(0), INT),
    infix(small, "%", literal(0), INT),
    infix(largest, "+", small, INT),
    infix(prefix("-", largest, INT), "-", literal(small.value + 1), INT),
    infix(small, "<<", literal(31), INT),
    infix(small, ">>", literal(32), INT),
    infix(prefix("-", small, INT), "<<", literal(1), INT),
    infix(small, ",", literal(1), INT),
  ]);
}

/** `&&`, `||` or `?:`, with something that has no value wherever that is not evaluated. */
function lazy(random: Random, operators: string[]): Constant {
  const first = random.chance(0.4) ? zero(random) : constant(random, 1);
  const isTrue = first.value !== 0;
  const operator = random.pick(operators);
  if (operator === "?") {
    const [taken, skipped] = [constant(random, 1), valueless(random)];
    const arms = (isTrue ? [taken, skipped] : [skipped, taken]).map(loose);
    return { ...taken, text: `${loose(first)} ? ${arms.join(" : ")}`, fix: "infix" };
  }
  if (isTrue === (operator === "||")) {
    return { ...infix(first, operator, valueless(random), INT), value: Number(isTrue) };
  }
  const second = constant(random, 1);
  return { ...infix(first, operator, second, INT), value: Number(second.value !== 0) };
}

/** An expression with the value `wanted`, which is small, that depends on the value of `from`. */
export function steered(from: Constant, wanted: number): Constant {
  if (from.value === wanted) return from;
  const type = Math.abs(from.value) < 2 ** 30 ? from.type : UNSIGNED;
  const gap = wrap(from.value, type) - wanted;
  const step = literal(Math.abs(gap), type);
  return { ...infix(from, gap > 0 ? "-" : "+", step, type), value: wanted };
}

function zero(random: Random): Constant {
  return steered(constant(random, 1), 0);
}

function lengths(draft: Draft, write: () => Constant): string[] {
  const { random } = draft;
  const declare = (): void => {
    const written = write();
    const isLength = written.value > 0 && written.value < 1000;
    const { text, value } = isLength ? written : steered(written, random.integer(1, 9));
    draft.declare(`char ${draft.fresh("a")}[${text}]; ${typeComment(arrayOf(CHAR, value))}`);
  };
  random.many(4, 5, declare, 1);
  return [];
}

/** Whether a `void *` is a null pointer constant shows in which side of `==` is converted. */
function nullPointer(draft: Draft, hasCasts: boolean): Value {
  const { random } = draft;
  const writer = new Writer(draft);
  const pointer = writer.object(pointerTo(draft.sizedType(1)));
  const small = (): Constant => literal(random.integer(0, 99));
  const none = steered(binary(random, small(), small()) ?? small(), 0);
  const nearly = (): Value =>
    oneOf<Value>(
      random,
      () => none,
      () => steered(none, 1),
      () => infix(writer.object(INT), "*", none, INT),
    );
  const [left, right] = eitherOrder(
    writer,
    pointer,
    hasCasts ? cast(pointerTo(VOID), nearly()) : none,
  );
  return infix(left, random.pick(EQUALITIES), right, INT);
}

/** Enumerators that count on or are computed, and an array as long as each says. */
function enumerators(draft: Draft): string[] {
  const { random } = draft;
  let value = -1;
  const items = random.many(
    3,
    5,
    () => {
      const name = draft.fresh("E");
      const given = random.chance(0.5) && constant(random, 2);
      const fits = given && Math.abs(given.value) < 2 ** 30;
      value = fits ? given.value : value + 1;
      return { text: fits ? `${name} = ${given.text}` : name, use: { ...atom(name, INT), value } };
    },
    1,
  );
  draft.declare(`enum { ${items.map(({ text }) => text).join(", ")} };`);
  return lengths(draft, () => random.pick(items).use);
}

// A topic's second generator adds what needs casts or `?:`, so that the first does without them.
export const constantGenerators: Generator[] = [false, true]
  .flatMap((isWide) => [
    programs(
      "constants/lengths",
      (draft) => lengths(draft, () => constant(draft.random, 3, isWide)),
      { count: 1 },
    ),
    programs(
      "constants/unevaluated",
      (draft) => lengths(draft, () => lazy(draft.random, isWide ? ["?"] : ["&&", "||"])),
      { count: 1 },
    ),
    programs(
      "constants/null-pointers",
      (draft) => draft.random.many(3, 4, () => statement(nullPointer(draft, isWide)), 1),
      { count: 1 },
    ),
  ])
  .concat(programs("constants/enum", enumerators, { extensions: ["enum"] }));
