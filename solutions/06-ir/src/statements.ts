// Statements: nested control flow becomes labels and jumps.

import { required, type typed } from "@dragonet/language";
import { jumpIf } from "./conditions.ts";
import { type Context, emitJump, emitLabel, type LoopLabels, newLabel } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { lowerReturn } from "./functions.ts";
import { lowerLocal } from "./locals.ts";
import type { Statement } from "./nodes.ts";
import { lowerCase, lowerSwitch } from "./switch.ts";

export function lowerStatement(context: Context, statement: typed.Statement): void {
  const outerLine = context.line;
  context.line = statement.span.line;
  lowerByKind(context, statement);
  context.line = outerLine;
}

function lowerByKind(context: Context, statement: typed.Statement): void {
  switch (statement.kind) {
    case "empty":
      return;
    case "block":
      for (const item of statement.items) lowerStatement(context, item);
      return;
    case "expression":
      lowerValue(context, statement.expression);
      return;
    case "local":
      lowerLocal(context, statement.variable);
      return;
    case "return":
      lowerReturn(context, statement.value);
      return;
    case "if":
      lowerIf(context, statement);
      return;
    case "while":
      lowerWhile(context, statement);
      return;
    case "do":
      lowerDo(context, statement);
      return;
    case "for":
      lowerFor(context, statement);
      return;
    case "break":
    case "continue":
      lowerJump(context, statement);
      return;
    case "switch":
      lowerSwitch(context, statement);
      return;
    case "case":
    case "default":
      lowerCase(context, statement);
      return;
    case "label":
    case "goto":
      lowerGoto(context, statement);
      return;
    default:
      statement satisfies never;
  }
}

function lowerIf(context: Context, { condition, consequent, alternative }: Statement<"if">): void {
  // #region task lowerIf
  // Jump over the consequent when the condition is false. If there is an alternative, the
  // consequent must end by jumping over that.
  const otherwise = newLabel(context, "else");
  jumpIf(context, condition, false, otherwise);
  lowerStatement(context, consequent);
  if (alternative === null) {
    emitLabel(context, otherwise);
    return;
  }
  const end = newLabel(context, "end");
  emitJump(context, end);
  emitLabel(context, otherwise);
  lowerStatement(context, alternative);
  emitLabel(context, end);
  // #endregion
}

/** Makes the two labels that the loop must emit, and records them for the jumps inside it. */
export function openLoop(context: Context, loop: typed.Statement): LoopLabels {
  const labels = { continue: newLabel(context, "continue"), break: newLabel(context, "break") };
  context.loops.set(loop.id, labels);
  return labels;
}

function lowerWhile(context: Context, loop: Statement<"while">): void {
  // #region task lowerWhile
  // Start with `openLoop`. All the code of the condition runs again on every trip.
  const labels = openLoop(context, loop);
  emitLabel(context, labels.continue);
  jumpIf(context, loop.condition, false, labels.break);
  lowerStatement(context, loop.body);
  emitJump(context, labels.continue);
  emitLabel(context, labels.break);
  // #endregion
}

function lowerDo(context: Context, loop: Statement<"do">): void {
  // #region task lowerDo
  // The body comes first, and `continue` goes to the test.
  const labels = openLoop(context, loop);
  const top = newLabel(context, "do");
  emitLabel(context, top);
  lowerStatement(context, loop.body);
  emitLabel(context, labels.continue);
  jumpIf(context, loop.condition, true, top);
  emitLabel(context, labels.break);
  // #endregion
}

function lowerFor(context: Context, loop: Statement<"for">): void {
  // #region task lowerFor
  // A missing condition is true, and `continue` goes to the step.
  const labels = openLoop(context, loop);
  const test = newLabel(context, "for");
  for (const statement of loop.setup) lowerStatement(context, statement);
  emitLabel(context, test);
  if (loop.condition) jumpIf(context, loop.condition, false, labels.break);
  lowerStatement(context, loop.body);
  emitLabel(context, labels.continue);
  if (loop.step) lowerValue(context, loop.step);
  emitJump(context, test);
  emitLabel(context, labels.break);
  // #endregion
}

function lowerJump(context: Context, jump: Statement<"break" | "continue">): void {
  // #region task lowerJump
  // No stack of loops is needed: the attribute `jumps` says which loop this one belongs to.
  const loop = required(context.unit.attributes.jumps[jump.id], `target of ${jump.kind}`);
  emitJump(context, required(context.loops.get(loop), "labels of a loop")[jump.kind]);
  // #endregion
}

function lowerGoto(context: Context, statement: Statement<"label" | "goto">): void {
  // #region extension goto
  // A `goto` may come before its label, so make the name from the symbol that they share. Jumping
  // into a block needs nothing special: every slot exists for the whole call.
  const label = `label.${statement.label}`;
  if (statement.kind === "goto") {
    emitJump(context, label);
  } else {
    emitLabel(context, label);
    lowerStatement(context, statement.body);
  }
  // #endregion
}
