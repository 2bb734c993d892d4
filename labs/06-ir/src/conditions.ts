// Expressions, lowered for where control goes next: jumping code.
//
// A condition never becomes a 0 or a 1 that is then tested. Its truth is the point that control
// reaches, so `&&`, `||` and `!` need no instructions of their own: they only choose labels.

import { notImplemented, type typed } from "@dragonet/language";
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
  // TODO jumpIfSimple
  // Any condition can be lowered for its value and compared with 0. Then do better: `!` only
  // changes the sense, and a comparison fits into the branch itself.
  throw notImplemented("jumpIfSimple");
}

function jumpIfLogical(
  context: Context,
  { operator, left, right }: Expression<"logical">,
  sense: boolean,
  label: string,
): void {
  // TODO jumpIfLogical
  // A false left operand decides `&&`, and a true one decides `||`. If that is the outcome that
  // jumps, it goes to `label`. If not, it must still skip the right operand.
  throw notImplemented("jumpIfLogical");
}

export function lowerLogical(context: Context, expression: Expression<"logical">): tac.Operand {
  // TODO lowerLogical
  // Here the value is wanted after all, as in `x = a && b`. Use jumping code to set one temporary
  // to 0 or 1.
  throw notImplemented("lowerLogical");
}

export function lowerConditional(
  context: Context,
  expression: Expression<"conditional">,
): tac.Operand {
  // TODO lowerConditional
  // Only one arm runs. Each moves its value into the same temporary.
  throw notImplemented("lowerConditional");
}
