// Statements: nested control flow becomes labels and jumps.

import { needsExtension, notImplemented, required, type typed } from "@dragonet/language";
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
  // TODO lowerIf
  // Jump over the consequent when the condition is false. If there is an alternative, the
  // consequent must end by jumping over that.
  throw notImplemented("lowerIf");
}

/** Makes the two labels that the loop must emit, and records them for the jumps inside it. */
export function openLoop(context: Context, loop: typed.Statement): LoopLabels {
  const labels = { continue: newLabel(context, "continue"), break: newLabel(context, "break") };
  context.loops.set(loop.id, labels);
  return labels;
}

function lowerWhile(context: Context, loop: Statement<"while">): void {
  // TODO lowerWhile
  // Start with `openLoop`. All the code of the condition runs again on every trip.
  throw notImplemented("lowerWhile");
}

function lowerDo(context: Context, loop: Statement<"do">): void {
  // TODO lowerDo
  // The body comes first, and `continue` goes to the test.
  throw notImplemented("lowerDo");
}

function lowerFor(context: Context, loop: Statement<"for">): void {
  // TODO lowerFor
  // A missing condition is true, and `continue` goes to the step.
  throw notImplemented("lowerFor");
}

function lowerJump(context: Context, jump: Statement<"break" | "continue">): void {
  // TODO lowerJump
  // No stack of loops is needed: the attribute `jumps` says which loop this one belongs to.
  throw notImplemented("lowerJump");
}

function lowerGoto(context: Context, statement: Statement<"label" | "goto">): void {
  // TODO (extension goto)
  // A `goto` may come before its label, so make the name from the symbol that they share. Jumping
  // into a block needs nothing special: every slot exists for the whole call.
  throw needsExtension("goto");
}
