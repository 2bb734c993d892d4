// Extension `floating`: where floating values need more than another type on the same instruction.

import { type ast, INT, isSigned, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, emitJump, emitLabel, newLabel, newTemporary } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Expression } from "./nodes.ts";
import { comparisonFor, convert, type Value } from "./operators.ts";
import { isNarrow, valueType } from "./representation.ts";

/** At least one of the two types is floating, and `to` is neither `void` nor `_Bool`. */
export function convertFloating(context: Context, from: Value, to: Type): tac.Operand {
  // #region extension floating
  // One `convert` instruction, in which it matters whether a 32-bit integer is an `i32` or a `u32`.
  // Reach a narrow integer by way of `int`.
  if (isNarrow(to)) {
    return convert(context, { type: INT, value: convertFloating(context, from, INT) }, to);
  }
  const formats = { from: numberType(from.type), to: numberType(to) };
  if (formats.from === formats.to) return from.value;
  const result = newTemporary(context);
  emit(context, { op: "convert", ...formats, result, value: from.value });
  return result;
  // #endregion
}

// #region hidden
function numberType(type: Type): tac.NumberType {
  return type.kind === "floating" || isSigned(type) || isNarrow(type) ? valueType(type) : "u32";
}
// #endregion

/** As `jumpIf`, for a comparison of two floating operands. */
export function jumpIfFloating(
  context: Context,
  { left, right }: Expression<"binary">,
  operator: ast.ComparisonOperator,
  sense: boolean,
  label: string,
): void {
  // #region extension floating
  // With a NaN, `a < b` and `a >= b` are both false, so there is no opposite comparison. To jump on
  // false, branch on the comparison itself, round a jump. The operators are the signed ones.
  const whenTrue = sense ? label : newLabel(context, "skip");
  emit(context, {
    op: "branch",
    type: valueType(left.type),
    comparison: comparisonFor(operator, INT),
    left: lowerValue(context, left),
    right: lowerValue(context, right),
    label: whenTrue,
  });
  if (sense) return;
  emitJump(context, label);
  emitLabel(context, whenTrue);
  // #endregion
}
