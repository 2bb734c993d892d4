// Expressions, lowered for where control goes next: jumping code.
//
// A condition never becomes a 0 or a 1 that is then tested. Its truth is the point that control
// reaches, so `&&`, `||` and `!` need no instructions of their own: they only choose labels.

import type { typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, emitJump, emitLabel, newLabel, newTemporary } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { jumpIfFloating } from "./floating.ts";
import type { Expression } from "./nodes.ts";
import { comparisonFor, isComparison } from "./operators.ts";
import { valueType } from "./representation.ts";

/** The comparison of integers that holds exactly when this one does not. */
// biome-ignore format: one row for each family
const OPPOSITE: Record<tac.Comparison, tac.Comparison> = {
  eq: "ne", ne: "eq",
  lt: "ge", le: "gt", gt: "le", ge: "lt",
  ltu: "geu", leu: "gtu", gtu: "leu", geu: "ltu",
};

/** Jumps to `label` if the truth of the condition is `sense`, and otherwise falls through. */
export function jumpIf(
  context: Context,
  condition: typed.Expression,
  sense: boolean,
  label: string,
): void {
  const folded = context.unit.attributes.constants[condition.id];
  if (folded !== undefined) {
    if ((folded !== 0) === sense) emitJump(context, label);
  } else if (condition.kind === "logical") {
    jumpIfLogical(context, condition, sense, label);
  } else if (
    condition.kind === "binary" &&
    condition.left.type.kind === "floating" &&
    isComparison(condition.operator)
  ) {
    jumpIfFloating(context, condition, condition.operator, sense, label);
  } else {
    jumpIfSimple(context, condition, sense, label);
  }
}

function jumpIfSimple(
  context: Context,
  condition: typed.Expression,
  sense: boolean,
  label: string,
): void {
  // #region task jumpIfSimple
  // Any condition can be lowered for its value and compared with 0. Then do better: `!` only
  // changes the sense, and a comparison fits into the branch itself.
  if (condition.kind === "unary" && condition.operator === "!") {
    jumpIf(context, condition.operand, !sense, label);
    return;
  }
  const { comparison, ...operands } = lowerTest(context, condition);
  emit(context, {
    op: "branch",
    ...operands,
    comparison: sense ? comparison : OPPOSITE[comparison],
    label,
  });
  // #endregion
}

// #region hidden
interface Test {
  type: tac.ValueType;
  comparison: tac.Comparison;
  left: tac.Operand;
  right: tac.Operand;
}

/** The comparison that holds when the condition is true. */
function lowerTest(context: Context, condition: typed.Expression): Test {
  if (condition.kind === "binary" && isComparison(condition.operator)) {
    return {
      type: valueType(condition.left.type),
      comparison: comparisonFor(condition.operator, condition.left.type),
      left: lowerValue(context, condition.left),
      right: lowerValue(context, condition.right),
    };
  }
  const left = lowerValue(context, condition);
  return { type: valueType(condition.type), comparison: "ne", left, right: 0 };
}
// #endregion

function jumpIfLogical(
  context: Context,
  { operator, left, right }: Expression<"logical">,
  sense: boolean,
  label: string,
): void {
  // #region task jumpIfLogical
  // A false left operand decides `&&`, and a true one decides `||`. If that is the outcome that
  // jumps, it goes to `label`. If not, it must still skip the right operand.
  const deciding = operator === "||";
  if (deciding === sense) {
    jumpIf(context, left, sense, label);
    jumpIf(context, right, sense, label);
  } else {
    const skip = newLabel(context, "skip");
    jumpIf(context, left, deciding, skip);
    jumpIf(context, right, sense, label);
    emitLabel(context, skip);
  }
  // #endregion
}

export function lowerLogical(context: Context, expression: Expression<"logical">): tac.Operand {
  // #region task lowerLogical
  // Here the value is wanted after all, as in `x = a && b`. Use jumping code to set one temporary
  // to 0 or 1.
  const result = newTemporary(context);
  const end = newLabel(context, "end");
  emit(context, { op: "move", type: "i32", result, value: 0 });
  jumpIf(context, expression, false, end);
  emit(context, { op: "move", type: "i32", result, value: 1 });
  emitLabel(context, end);
  return result;
  // #endregion
}

export function lowerConditional(
  context: Context,
  expression: Expression<"conditional">,
): tac.Operand {
  // #region task lowerConditional
  // Only one arm runs. Each moves its value into the same temporary.
  const type = valueType(expression.type);
  const result = newTemporary(context);
  const otherwise = newLabel(context, "else");
  const end = newLabel(context, "end");
  jumpIf(context, expression.condition, false, otherwise);
  emit(context, { op: "move", type, result, value: lowerValue(context, expression.consequent) });
  emitJump(context, end);
  emitLabel(context, otherwise);
  emit(context, { op: "move", type, result, value: lowerValue(context, expression.alternative) });
  emitLabel(context, end);
  return result;
  // #endregion
}
