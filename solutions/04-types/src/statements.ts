// Statements. They have no type of their own, but they set rules for the expressions in them.

import type { ast, Span, typed } from "@dragonet/language";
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
  // #region extension goto
  // Lab 3 has matched each `goto` with its label, so the symbol is all that they need.
  const { span } = node;
  const label = context.symbolAt(node.label.span).id;
  if (node.kind === "goto") return { kind: "goto", id: context.newId(), span, label };
  const body = checkStatement(context, node.body);
  return { kind: "label", id: context.newId(), span, label, body };
  // #endregion
}

function expressionStatement(context: Context, node: ast.Expression, span: Span): typed.Statement {
  return { kind: "expression", id: context.newId(), span, expression: checkValue(context, node) };
}

function checkIf(context: Context, node: StatementSyntax<"if">): typed.Statement {
  // #region task checkIf
  // `checkCondition` checks the condition, and `checkStatement` each branch.
  const condition = checkCondition(context, node.condition);
  const consequent = checkStatement(context, node.consequent);
  const alternative = node.alternative && checkStatement(context, node.alternative);
  return { kind: "if", id: context.newId(), span: node.span, condition, consequent, alternative };
  // #endregion
}

function checkLoop(context: Context, node: StatementSyntax<"while" | "do">): typed.Statement {
  // #region task checkLoop
  // Check the two parts in the order that they are written.
  const { span } = node;
  if (node.kind === "while") {
    const condition = checkCondition(context, node.condition);
    const body = checkStatement(context, node.body);
    return { kind: "while", id: context.newId(), span, condition, body };
  }
  const body = checkStatement(context, node.body);
  const condition = checkCondition(context, node.condition);
  return { kind: "do", id: context.newId(), span, body, condition };
  // #endregion
}

function checkFor(context: Context, node: StatementSyntax<"for">): typed.Statement {
  // #region task checkFor
  // `checkSetup` does the first clause. The step's value is not used, so it may have any type.
  const setup = checkSetup(context, node.setup);
  const condition = node.condition && checkCondition(context, node.condition);
  const step = node.step && checkValue(context, node.step);
  const body = checkStatement(context, node.body);
  return { kind: "for", id: context.newId(), span: node.span, setup, condition, step, body };
  // #endregion
}

function checkSetup(context: Context, setup: StatementSyntax<"for">["setup"]): typed.Statement[] {
  if (!setup) return [];
  if (setup.kind === "declaration") return checkLocals(context, setup);
  return [expressionStatement(context, setup, setup.span)];
}

function checkReturn(context: Context, node: StatementSyntax<"return">): typed.Statement {
  // #region task checkReturn
  // There is a value exactly when `context.returns` is not `void`, and it converts as if it were
  // assigned. If `context.returns` is the error type, anything goes.
  const { span } = node;
  const { returns } = context;
  let value = node.value && checkValue(context, node.value);
  if (value && returns.kind !== "void") {
    value = convertByAssignment(context, value, returns);
  } else if (value && !anyError(value)) {
    context.report("invalid-return", span, "a 'void' function cannot return an expression");
  } else if (!value && returns.kind !== "void" && returns.kind !== "error") {
    context.report("invalid-return", span, `this function must return ${quote(returns)}`);
  }
  return { kind: "return", id: context.newId(), span, value };
  // #endregion
}
