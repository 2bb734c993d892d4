// The target's arithmetic, for folding and for static data.
//
// Operands are in the range of their types, so JavaScript's comparisons and division already
// treat an `unsigned int` as unsigned. Results are wrapped into the range of the result's type.

import {
  type ast,
  type FloatingType,
  fitsInteger,
  isSigned,
  type Type,
  wrapInteger,
} from "@dragonet/language";
import type { ExpressionOf } from "./productions.ts";

/** The value after conversion to a scalar type. A pointer is an unsigned number. */
export function wrap(value: number, type: Type): number {
  if (type.kind === "floating") return round(value, type);
  return type.kind === "integer" ? wrapInteger(value, type) : value >>> 0;
}

function round(value: number, type: FloatingType): number {
  // #region extension floating
  // A JavaScript number is a `double` already. It holds enough bits that a sum, product or quotient
  // of two floats may be rounded a second time without harm.
  return type.name === "float" ? Math.fround(value) : value;
  // #endregion
}

function floatingResult(operator: ast.BinaryOperator, left: number, right: number): number {
  // #region extension floating
  // Nothing is truncated or wrapped, and a division by zero gives an infinity or NaN.
  return operator === "/" ? left / right : unbounded(operator, left, right);
  // #endregion
}

/** A number after a conversion. Null if C leaves that undefined. */
export function convertNumber(
  value: number,
  { operand, type }: ExpressionOf<"convert">,
): number | null {
  const isTruncated = operand.type.kind === "floating" && type.kind === "integer";
  return isTruncated && !fitsInteger(value, type) ? null : wrap(value, type);
}

export function applyUnary(operator: ast.UnaryOperator, operand: number, type: Type): number {
  switch (operator) {
    case "+":
      return operand;
    case "-":
      return wrap(-operand, type);
    case "~":
      return wrap(~operand, type);
    case "!":
      return Number(operand === 0);
  }
}

/** Null for an integer division by 0, or a shift count outside 0 to 31. `type` is the result's. */
export function applyBinary(
  operator: ast.BinaryOperator,
  left: number,
  right: number,
  type: Type,
): number | null {
  if (type.kind === "floating") return round(floatingResult(operator, left, right), type);
  if ((operator === "/" || operator === "%") && right === 0) return null;
  if ((operator === "<<" || operator === ">>") && (right < 0 || right > 31)) return null;
  // A product can have 64 bits, and a JavaScript number would round away the ones that we keep.
  return wrap(operator === "*" ? Math.imul(left, right) : unbounded(operator, left, right), type);
}

/** Whether C leaves an operation undefined because its signed result does not fit. */
export function overflows(
  operator: ast.BinaryOperator,
  left: number,
  right: number,
  type: Type,
): boolean {
  if (!isSigned(type)) return false;
  if (operator === "<<" && left < 0) return true;
  // A remainder is undefined whenever its quotient is.
  const result = unbounded(operator === "%" ? "/" : operator, left, right);
  return result !== wrap(result, type);
}

/** The result before it is wrapped. */
function unbounded(operator: ast.BinaryOperator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return Math.trunc(left / right);
    case "%":
      return left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return left * 2 ** right;
    case ">>":
      return Math.floor(left / 2 ** right);
    case "<":
      return Number(left < right);
    case ">":
      return Number(left > right);
    case "<=":
      return Number(left <= right);
    case ">=":
      return Number(left >= right);
    case "==":
      return Number(left === right);
    case "!=":
      return Number(left !== right);
  }
}
