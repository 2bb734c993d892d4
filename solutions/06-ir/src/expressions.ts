// Expressions, lowered for their value.
//
// Each function emits the code for an expression and returns the operand that then holds its
// value. No later code assigns to that temporary, so it stays good while others are lowered.

import { INT, type typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { lowerConditional, lowerLogical } from "./conditions.ts";
import type { Context } from "./context.ts";
import { lowerCall } from "./functions.ts";
import type { Expression } from "./nodes.ts";
import { applyBinary, applyUnary, convert, type Value } from "./operators.ts";
import { addressOf, copyStruct, load, lowerPlace, store } from "./places.ts";
import { isAggregate, NO_VALUE } from "./representation.ts";

export function lowerValue(context: Context, expression: typed.Expression): tac.Operand {
  const folded = context.unit.attributes.constants[expression.id];
  if (folded !== undefined) return folded;
  const outerLine = context.line;
  context.line = expression.span.line;
  const value = lowerByKind(context, expression);
  context.line = outerLine;
  return value;
}

/** The value together with its C type, as operators.ts wants it. */
function lowerTyped(context: Context, expression: typed.Expression): Value {
  return { type: expression.type, value: lowerValue(context, expression) };
}

function lowerByKind(context: Context, expression: typed.Expression): tac.Operand {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "string":
    case "variable":
    case "dereference":
    case "member":
    case "function":
    case "compound-literal":
      // A function's value, like an array's, is its address.
      return expression.type.kind === "function"
        ? addressOf(context, lowerPlace(context, expression))
        : lowerObject(context, expression);
    case "address":
      return addressOf(context, lowerPlace(context, expression.operand));
    case "convert":
      return convert(context, lowerTyped(context, expression.operand), expression.type);
    case "unary":
      return applyUnary(context, expression, lowerValue(context, expression.operand));
    case "binary":
      return lowerBinary(context, expression);
    case "assign":
      return isAggregate(expression.type)
        ? lowerStructAssign(context, expression)
        : lowerAssign(context, expression);
    case "compound-assign":
      return lowerCompoundAssign(context, expression);
    case "increment":
      return lowerIncrement(context, expression);
    case "comma":
      return lowerComma(context, expression);
    case "logical":
      return lowerLogical(context, expression);
    case "conditional":
      return lowerConditional(context, expression);
    case "call":
      return lowerCall(context, expression);
  }
}

function lowerObject(context: Context, expression: typed.Expression): tac.Operand {
  // #region task lowerObject
  // The value of something that has a place. A scalar is loaded from there. For an array or a
  // struct the address stands in, and `*p` for a `void *p` has no value to load.
  const place = lowerPlace(context, expression);
  if (isAggregate(expression.type)) return addressOf(context, place);
  return expression.type.kind === "void" ? NO_VALUE : load(context, place, expression.type);
  // #endregion
}

function lowerAssign(context: Context, { target, value }: Expression<"assign">): tac.Operand {
  // #region task lowerAssign
  // Lower the left side for its place and the right for its value, which is also the result.
  const place = lowerPlace(context, target);
  const assigned = lowerValue(context, value);
  store(context, place, target.type, assigned);
  return assigned;
  // #endregion
}

function lowerBinary(context: Context, expression: Expression<"binary">): tac.Operand {
  // #region task lowerBinary
  // Lower both operands, and leave the rest to `applyBinary`.
  const left = lowerTyped(context, expression.left);
  const right = lowerTyped(context, expression.right);
  return applyBinary(context, expression.operator, left, right);
  // #endregion
}

function lowerCompoundAssign(
  context: Context,
  { target, operator, value, operationType }: Expression<"compound-assign">,
): tac.Operand {
  // #region task lowerCompoundAssign
  // `x[f(y)] += z` calls `f` once, so find the place once. Work in `operationType`, and convert
  // back to the target's type. Load the old value last: a call on the right may change it.
  const place = lowerPlace(context, target);
  const right = lowerTyped(context, value);
  const old = { type: target.type, value: load(context, place, target.type) };
  const left = { type: operationType, value: convert(context, old, operationType) };
  const combined = { type: operationType, value: applyBinary(context, operator, left, right) };
  const assigned = convert(context, combined, target.type);
  store(context, place, target.type, assigned);
  return assigned;
  // #endregion
}

function lowerIncrement(
  context: Context,
  { target, operator, prefix }: Expression<"increment">,
): tac.Operand {
  // #region task lowerIncrement
  // Like `+= 1` or `-= 1`, except that the postfix forms give the old value.
  const place = lowerPlace(context, target);
  const before = { type: target.type, value: load(context, place, target.type) };
  const one = { type: INT, value: 1 };
  const stepped = applyBinary(context, operator === "++" ? "+" : "-", before, one);
  const after = convert(context, { type: target.type, value: stepped }, target.type);
  store(context, place, target.type, after);
  return prefix ? after : before.value;
  // #endregion
}

function lowerComma(context: Context, { left, right }: Expression<"comma">): tac.Operand {
  // #region task lowerComma
  // The left operand is there only for its side effects.
  lowerValue(context, left);
  return lowerValue(context, right);
  // #endregion
}

function lowerStructAssign(context: Context, { target, value }: Expression<"assign">): tac.Operand {
  // #region task lowerStructAssign
  // Copy the struct. This too has a value, as in `a = b = c`: the target's address stands for it.
  const place = lowerPlace(context, target);
  copyStruct(context, place, value);
  return addressOf(context, place);
  // #endregion
}
