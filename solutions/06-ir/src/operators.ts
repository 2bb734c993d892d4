// Operators and conversions, applied to operands that are already lowered.
//
// This is where C's types are used up. They choose between the signed and the unsigned form of an
// operator, and they say how far a pointer moves.

import { type ast, INT, isSigned, type PointerType, sizeOf, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, newTemporary } from "./context.ts";
import { convertFloating } from "./floating.ts";
import type { Expression } from "./nodes.ts";
import { isNarrow, memoryType, NO_VALUE, valueType } from "./representation.ts";

/** An operand, with the C type of the expression that it came from. */
export interface Value {
  type: Type;
  value: tac.Operand;
}

export function isComparison(operator: ast.BinaryOperator): operator is ast.ComparisonOperator {
  return ["==", "!=", "<", "<=", ">", ">="].includes(operator);
}

export function applyBinary(
  context: Context,
  operator: ast.BinaryOperator,
  left: Value,
  right: Value,
): tac.Operand {
  const type = valueType(left.type);
  // Floating operands take the same operators as signed ones.
  const like = left.type.kind === "floating" ? INT : left.type;
  if (isComparison(operator)) {
    return emitBinary(context, type, comparisonFor(operator, like), left.value, right.value);
  }
  if (left.type.kind === "pointer") {
    return right.type.kind === "pointer"
      ? pointerDifference(context, left.type, left.value, right.value)
      : movePointer(context, left.type, left.value, operator, right.value);
  }
  if (right.type.kind === "pointer") {
    return movePointer(context, right.type, right.value, operator, left.value);
  }
  return emitBinary(context, type, arithmeticFor(operator, like), left.value, right.value);
}

/** In the core language only a narrow type changes any bits: the others are all an `i32`. */
export function convert(context: Context, from: Value, to: Type): tac.Operand {
  if (to.kind === "void") return NO_VALUE;
  if (to.kind === "integer" && to.name === "_Bool") {
    // #region extension c99
    // Not a narrowing: 256 and 0.5 both become 1.
    return emitBinary(context, valueType(from.type), "ne", from.value, 0);
    // #endregion
  }
  if (from.type.kind === "floating" || to.kind === "floating") {
    return convertFloating(context, from, to);
  }
  return isNarrow(to) ? narrow(context, from.value, to) : from.value;
}

function emitBinary(
  context: Context,
  type: tac.ValueType,
  operator: tac.ArithmeticOperator | tac.Comparison,
  left: tac.Operand,
  right: tac.Operand,
): tac.Operand {
  // #region task emitBinary
  // Emit one instruction, whose result is a new temporary.
  const result = newTemporary(context);
  emit(context, { op: "binary", type, operator, result, left, right });
  return result;
  // #endregion
}

function arithmeticFor(operator: ast.ArithmeticOperator, type: Type): tac.ArithmeticOperator {
  // #region task arithmeticFor
  // `type` is the left operand's. Three of the ten operators depend on whether it `isSigned`.
  switch (operator) {
    case "+":
      return "add";
    case "-":
      return "sub";
    case "*":
      return "mul";
    case "/":
      return isSigned(type) ? "div" : "divu";
    case "%":
      return isSigned(type) ? "rem" : "remu";
    case "&":
      return "and";
    case "|":
      return "or";
    case "^":
      return "xor";
    case "<<":
      return "shl";
    case ">>":
      return isSigned(type) ? "shr" : "shru";
  }
  // #endregion
}

export function comparisonFor(operator: ast.ComparisonOperator, type: Type): tac.Comparison {
  // #region task comparisonFor
  // `type` is that of the operands, not of the result. Pointers compare as unsigned numbers.
  switch (operator) {
    case "==":
      return "eq";
    case "!=":
      return "ne";
    case "<":
      return isSigned(type) ? "lt" : "ltu";
    case "<=":
      return isSigned(type) ? "le" : "leu";
    case ">":
      return isSigned(type) ? "gt" : "gtu";
    case ">=":
      return isSigned(type) ? "ge" : "geu";
  }
  // #endregion
}

export function applyUnary(
  context: Context,
  { operator, operand }: Expression<"unary">,
  value: tac.Operand,
): tac.Operand {
  // #region task applyUnary
  // `value` is the lowered operand. The instruction `not` is C's `~`, and C's `!` is a comparison.
  const type = valueType(operand.type);
  if (operator === "+") return value;
  if (operator === "!") return emitBinary(context, type, "eq", value, 0);
  const result = newTemporary(context);
  emit(context, { op: "unary", type, operator: operator === "-" ? "neg" : "not", result, value });
  return result;
  // #endregion
}

function narrow(context: Context, value: tac.Operand, to: Type): tac.Operand {
  // #region task narrow
  // A temporary that holds a `char` holds it sign-extended, just as a load leaves it. Widening is
  // then free, but narrowing takes a `convert` instruction: `(char)200` is -56.
  const result = newTemporary(context);
  emit(context, { op: "convert", from: "i32", to: memoryType(to), result, value });
  return result;
  // #endregion
}

function movePointer(
  context: Context,
  type: PointerType,
  pointer: tac.Operand,
  operator: ast.ArithmeticOperator,
  count: tac.Operand,
): tac.Operand {
  // #region task movePointer
  // The operator is `+` or `-`. C counts in elements, and an address counts in bytes.
  const size = sizeOf(type.to, context.unit.records);
  const bytes = scale(context, count, size);
  return emitBinary(context, "i32", arithmeticFor(operator, type), pointer, bytes);
  // #endregion
}

// #region hidden
function scale(context: Context, count: tac.Operand, size: number): tac.Operand {
  if (typeof count === "number") return Math.imul(count, size);
  return size === 1 ? count : emitBinary(context, "i32", "mul", count, size);
}
// #endregion

function pointerDifference(
  context: Context,
  type: PointerType,
  left: tac.Operand,
  right: tac.Operand,
): tac.Operand {
  // #region task pointerDifference
  // How many elements lie between the two. The answer may be negative.
  const size = sizeOf(type.to, context.unit.records);
  const bytes = emitBinary(context, "i32", "sub", left, right);
  return size === 1 ? bytes : emitBinary(context, "i32", "div", bytes, size);
  // #endregion
}
