// Expressions, lowered for their value.
//
// Each function emits the code for an expression and returns the operand that then holds its
// value. No later code assigns to that temporary, so it stays good while others are lowered.

import { INT, notImplemented, type typed } from "@dragonet/language";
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
  // TODO lowerObject
  // The value of something that has a place. A scalar is loaded from there. For an array or a
  // struct the address stands in, and `*p` for a `void *p` has no value to load.
  throw notImplemented("lowerObject");
}

function lowerAssign(context: Context, { target, value }: Expression<"assign">): tac.Operand {
  // TODO lowerAssign
  // Lower the left side for its place and the right for its value, which is also the result.
  throw notImplemented("lowerAssign");
}

function lowerBinary(context: Context, expression: Expression<"binary">): tac.Operand {
  // TODO lowerBinary
  // Lower both operands, and leave the rest to `applyBinary`.
  throw notImplemented("lowerBinary");
}

function lowerCompoundAssign(
  context: Context,
  { target, operator, value, operationType }: Expression<"compound-assign">,
): tac.Operand {
  // TODO lowerCompoundAssign
  // `x[f(y)] += z` calls `f` once, so find the place once. Work in `operationType`, and convert
  // back to the target's type. Load the old value last: a call on the right may change it.
  throw notImplemented("lowerCompoundAssign");
}

function lowerIncrement(
  context: Context,
  { target, operator, prefix }: Expression<"increment">,
): tac.Operand {
  // TODO lowerIncrement
  // Like `+= 1` or `-= 1`, except that the postfix forms give the old value.
  throw notImplemented("lowerIncrement");
}

function lowerComma(context: Context, { left, right }: Expression<"comma">): tac.Operand {
  // TODO lowerComma
  // The left operand is there only for its side effects.
  throw notImplemented("lowerComma");
}

function lowerStructAssign(context: Context, { target, value }: Expression<"assign">): tac.Operand {
  // TODO lowerStructAssign
  // Copy the struct. This too has a value, as in `a = b = c`: the target's address stands for it.
  throw notImplemented("lowerStructAssign");
}
