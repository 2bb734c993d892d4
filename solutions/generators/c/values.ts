// Operators on values whose ranges are known. An operand is cut down only where the ranges show
// that the operation could otherwise be undefined.

import { required } from "@dragonet/language";
import type { Cell } from "./cells.ts";
import * as ranges from "./ranges.ts";
import { between, includes, magnitude, type Range, spanning, within } from "./ranges.ts";
import { atom, type Code, infix, LEVEL, prefix } from "./text.ts";
import {
  BOOL,
  commonType,
  declare,
  INT,
  isFloating,
  isUnsigned,
  type Promoted,
  SCALAR_OF,
  type Scalar,
} from "./types.ts";

export interface Value extends Code {
  type: Promoted;
  range: Range;
  /** Where it was read from, if nothing has been done to it since. */
  cell?: Cell;
}

export type Operator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";

/** Every variable and parameter accepts numbers of this size, and two can be multiplied. */
const SMALL = 1000;

export function literal(value: number, type: Promoted = "int", text = `${value}`): Value {
  const level = value < 0 ? LEVEL.prefix : LEVEL.postfix;
  return { text, level, type, range: spanning(value) };
}

export function truth(code: Code): Value {
  return { text: code.text, level: code.level, type: "int", range: BOOL.range };
}

/** The range after conversion, or null if that could be undefined. */
export function converted({ range, type: from }: Value, to: Scalar): Range | null {
  if (isFloating(to.promoted)) return to.promoted === "float" ? ranges.rounded(range) : range;
  if (within(range, to.range)) return range;
  if (to.name === BOOL.name) return to.range;
  if (isFloating(from)) return null;
  if (range.min !== range.max) return to.range;
  const size = to.range.max - to.range.min + 1;
  return spanning(((((range.min - to.range.min) % size) + size) % size) + to.range.min);
}

/** The value, changed if need be so that its conversion to `type` lies in `range`, and that range. */
export function fit(value: Value, type: Scalar, range: Range | null = null): Value {
  const result = converted(value, type);
  if (result && (!range || within(result, range))) return { ...value, range: result };
  if (magnitude(value.range) > SMALL) return fit(reduce(value), type, range);
  if (isFloating(value.type)) return fit(cast(value, INT), type, range);
  throw new Error(`${value.text} cannot be made to fit in a ${type.name}`);
}

export function cast(value: Value, type: Scalar): Value {
  const { range, ...code } = fit(value, type);
  return { ...prefix(`(${declare(type)})`, code), type: type.promoted, range };
}

export function integer(value: Value): Value {
  return isFloating(value.type) ? cast(value, INT) : value;
}

function reduce(value: Value): Value {
  if (magnitude(value.range) <= SMALL) return value;
  if (!isFloating(value.type)) return exact(value, "%", literal(SMALL));
  const digits = `${magnitude(value.range)}`.length - 2;
  return exact(value, "/", literal(10 ** digits, "double", `1e${digits}`));
}

/** For an operation that is known to be defined. */
export function exact(left: Value, operator: Operator, right: Value): Value {
  return required(attempt(left, operator, right), `safe ${left.text} ${operator} ${right.text}`);
}

/** Null if the operation could be undefined. */
export function attempt(left: Value, operator: Operator, right: Value): Value | null {
  const common = commonType(left.type, right.type);
  if (isFloating(common) && !"+-*/".includes(operator)) return null;
  const isShift = operator === "<<" || operator === ">>";
  const type = isShift ? left.type : common;
  const scalar = SCALAR_OF[type];
  const a = required(converted(left, scalar), "left operand");
  const b = isShift ? right.range : required(converted(right, scalar), "right operand");
  const range = resultRange(a, operator, b, type);
  if (range === null) return null;
  const code = infix(left, operator, right);
  if (isFloating(type) && operator === "/") return { ...code, type, range: ranges.rounded(range) };
  if (!within(range, scalar.range)) {
    return isUnsigned(type) ? { ...code, type, range: scalar.range } : null;
  }
  return { ...code, type, range: isFloating(type) ? ranges.rounded(range) : range };
}

function resultRange(a: Range, operator: Operator, b: Range, type: Promoted): Range | null {
  switch (operator) {
    case "+":
      return ranges.corners(a, b, (x, y) => x + y);
    case "-":
      return ranges.corners(a, b, (x, y) => x - y);
    case "*":
      return ranges.corners(a, b, (x, y) => x * y);
    case "/":
    case "%":
      if (includes(b, 0) || (includes(b, -1) && includes(a, INT.range.min))) return null;
      if (operator === "%") return ranges.remainder(a, b);
      return ranges.corners(a, b, (x, y) => (isFloating(type) ? x / y : Math.trunc(x / y)));
    case "&": {
      const masks = [a, b].filter(({ min }) => min >= 0).map(({ max }) => max);
      return masks.length > 0 ? between(0, Math.min(...masks)) : ranges.sameBits(a, b);
    }
    case "|":
    case "^":
      return ranges.sameBits(a, b);
    case "<<":
      if (!within(b, between(0, 31)) || a.min < 0) return null;
      return ranges.corners(a, b, (x, y) => x * 2 ** y);
    case ">>":
      if (!within(b, between(0, 31))) return null;
      return ranges.corners(a, b, (x, y) => Math.floor(x / 2 ** y));
  }
}

/** The operation, on operands that are cut down as little as makes it safe. */
export function binary(left: Value, operator: Operator, right: Value): Value {
  const a = "+-*/".includes(operator) ? left : integer(left);
  const b = "+-*/".includes(operator) ? right : integer(right);
  const plain = attempt(a, operator, b);
  if (plain) return plain;
  const tamed = tameRight(operator, b);
  return (
    attempt(a, operator, tamed) ??
    attempt(tameLeft(a, operator), operator, b) ??
    exact(tameLeft(a, operator), operator, tamed)
  );
}

function tameLeft(value: Value, operator: Operator): Value {
  return operator === "<<" ? exact(value, "&", literal(255)) : reduce(value);
}

export function tameRight(operator: Operator, value: Value): Value {
  const isLiteral = /^-?[\d']/.test(value.text) && !value.text.includes(" ");
  if (operator === "<<" || operator === ">>") {
    return isLiteral ? literal(3) : exact(integer(value), "&", literal(15));
  }
  if (operator !== "/" && operator !== "%") return reduce(value);
  if (isLiteral) return literal(3);
  const digit = exact(integer(value), "%", literal(7));
  return exact(digit, "+", literal(1 - Math.min(digit.range.min, 0)));
}

export function negate(value: Value): Value {
  const result = attempt(literal(0), "-", value);
  return result ? { ...result, ...prefix("-", value) } : negate(reduce(value));
}

export function complement(value: Value): Value {
  const whole = integer(value);
  const ones = isUnsigned(whole.type) ? 2 ** 32 - 1 : -1;
  const range = between(ones - whole.range.max, ones - whole.range.min);
  return { ...prefix("~", whole), type: whole.type, range };
}

export function comma(left: Code, right: Value): Value {
  return { ...atom(`(${left.text}, ${right.text})`), type: right.type, range: right.range };
}
