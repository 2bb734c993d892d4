// Statements. They have no type of their own, but they set rules for the expressions in them.

import {
  type ast,
  needsExtension,
  notImplemented,
  type Span,
  type typed,
} from "@dragonet/language";
import { anyError, type Context, quote } from "./context.ts";
import { convertByAssignment } from "./conversions.ts";
import { checkDeclaration } from "./declarations.ts";
import { checkCondition, checkValue } from "./expressions.ts";
import { checkCase, checkSwitch } from "./extensions/switch.ts";

export type StatementSyntax<Kind> = Extract<ast.Statement, { kind: Kind }>;

export function checkBlock(context: Context, block: ast.Block): typed.Block {
  const items = context.inScope(() =>
    block.items.flatMap((item) =>
      item.kind === "declaration" ? checkLocals(context, item) : checkStatement(context, item),
    ),
  );
  return { kind: "block", id: context.newId(), span: block.span, items, close: block.close };
}

function checkLocals(context: Context, declaration: ast.Declaration): typed.Statement[] {
  return checkDeclaration(context, declaration, "block").map((variable) => ({
    kind: "local",
    id: context.newId(),
    span: variable.span,
    variable,
  }));
}

export function checkStatement(context: Context, node: ast.Statement): typed.Statement {
  switch (node.kind) {
    case "block":
      return checkBlock(context, node);
    case "empty":
    case "break":
    case "continue":
      return { kind: node.kind, id: context.newId(), span: node.span };
    case "expression":
      return expressionStatement(context, node.expression, node.span);
    case "if":
      return checkIf(context, node);
    case "while":
    case "do":
      return checkLoop(context, node);
    case "for":
      return context.inScope(() => checkFor(context, node));
    case "return":
      return checkReturn(context, node);
    case "switch":
      return checkSwitch(context, node);
    case "case":
    case "default":
      return checkCase(context, node);
    case "label":
    case "goto":
      return checkLabel(context, node);
  }
}

function checkLabel(context: Context, node: StatementSyntax<"label" | "goto">): typed.Statement {
  // TODO (extension goto)
  // Lab 3 has matched each `goto` with its label, so the symbol is all that they need.
  throw needsExtension("goto");
}

function expressionStatement(context: Context, node: ast.Expression, span: Span): typed.Statement {
  return { kind: "expression", id: context.newId(), span, expression: checkValue(context, node) };
}

function checkIf(context: Context, node: StatementSyntax<"if">): typed.Statement {
  // TODO checkIf
  // `checkCondition` checks the condition, and `checkStatement` each branch.
  throw notImplemented("checkIf");
}

function checkLoop(context: Context, node: StatementSyntax<"while" | "do">): typed.Statement {
  // TODO checkLoop
  // Check the two parts in the order that they are written.
  throw notImplemented("checkLoop");
}

function checkFor(context: Context, node: StatementSyntax<"for">): typed.Statement {
  // TODO checkFor
  // `checkSetup` does the first clause. The step's value is not used, so it may have any type.
  throw notImplemented("checkFor");
}

function checkSetup(context: Context, setup: StatementSyntax<"for">["setup"]): typed.Statement[] {
  if (!setup) return [];
  if (setup.kind === "declaration") return checkLocals(context, setup);
  return [expressionStatement(context, setup, setup.span)];
}

function checkReturn(context: Context, node: StatementSyntax<"return">): typed.Statement {
  // TODO checkReturn
  // There is a value exactly when `context.returns` is not `void`, and it converts as if it were
  // assigned. If `context.returns` is the error type, anything goes.
  throw notImplemented("checkReturn");
}
