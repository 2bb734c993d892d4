// Operators and conversions, applied to operands that are already lowered.
//
// This is where C's types are used up. They choose between the signed and the unsigned form of an
// operator, and they say how far a pointer moves.

import {
  type ast,
  INT,
  isSigned,
  needsExtension,
  notImplemented,
  type PointerType,
  sizeOf,
  type Type,
} from "@dragonet/language";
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
    // TODO (extension c99)
    // Not a narrowing: 256 and 0.5 both become 1.
    throw needsExtension("c99");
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
  // TODO emitBinary
  // Emit one instruction, whose result is a new temporary.
  throw notImplemented("emitBinary");
}

function arithmeticFor(operator: ast.ArithmeticOperator, type: Type): tac.ArithmeticOperator {
  // TODO arithmeticFor
  // `type` is the left operand's. Three of the ten operators depend on whether it `isSigned`.
  throw notImplemented("arithmeticFor");
}

export function comparisonFor(operator: ast.ComparisonOperator, type: Type): tac.Comparison {
  // TODO comparisonFor
  // `type` is that of the operands, not of the result. Pointers compare as unsigned numbers.
  throw notImplemented("comparisonFor");
}

export function applyUnary(
  context: Context,
  { operator, operand }: Expression<"unary">,
  value: tac.Operand,
): tac.Operand {
  // TODO applyUnary
  // `value` is the lowered operand. The instruction `not` is C's `~`, and C's `!` is a comparison.
  throw notImplemented("applyUnary");
}

function narrow(context: Context, value: tac.Operand, to: Type): tac.Operand {
  // TODO narrow
  // A temporary that holds a `char` holds it sign-extended, just as a load leaves it. Widening is
  // then free, but narrowing takes a `convert` instruction: `(char)200` is -56.
  throw notImplemented("narrow");
}

function movePointer(
  context: Context,
  type: PointerType,
  pointer: tac.Operand,
  operator: ast.ArithmeticOperator,
  count: tac.Operand,
): tac.Operand {
  // TODO movePointer
  // The operator is `+` or `-`. C counts in elements, and an address counts in bytes.
  throw notImplemented("movePointer");
}

function pointerDifference(
  context: Context,
  type: PointerType,
  left: tac.Operand,
  right: tac.Operand,
): tac.Operand {
  // TODO pointerDifference
  // How many elements lie between the two. The answer may be negative.
  throw notImplemented("pointerDifference");
}
