// The walk over expressions.
//
// Operands are visited in the order that they are written, because a cast or a `sizeof` can
// declare a tag that a later operand uses.

import type { ast } from "@dragonet/language";
import type { Context } from "./context.ts";
import { resolveTypeName } from "./declarations.ts";
import { useName } from "./names.ts";

export function resolveInitializer(context: Context, initializer: ast.Initializer): void {
  // #region task resolveInitializer
  // An expression, or a list of initialisers. Only the `c99` extension has designators.
  if (initializer.kind !== "list") {
    resolveExpression(context, initializer);
    return;
  }
  for (const { designators, value } of initializer.items) {
    // #region extension-blank c99
    // An index is an expression. A member's name is left to lab 4.
    for (const each of designators) {
      if (each.kind === "element") resolveExpression(context, each.index);
    }
    // #endregion
    resolveInitializer(context, value);
  }
  // #endregion
}

export function resolveExpression(context: Context, root: ast.Expression): void {
  // #region task resolveExpression
  // Names are in identifiers, and in the type of a cast or a `sizeof`; `operandsOf` finds the way
  // to them. Recursion will do, though a long sum is a very deep tree and a stack is safer.
  const pending = [root];
  for (let expression = pending.pop(); expression; expression = pending.pop()) {
    if (expression.kind === "identifier") {
      useName(context, { text: expression.name, span: expression.span });
    } else if (expression.kind === "cast" || expression.kind === "sizeof-type") {
      resolveTypeName(context, expression.type);
    } else if (expression.kind === "compound-literal") {
      resolveCompoundLiteral(context, expression);
    }
    for (const operand of operandsOf(expression).reverse()) pending.push(operand);
  }
  // #endregion
}

function resolveCompoundLiteral(
  context: Context,
  { span, type, initializer }: ast.Expression & { kind: "compound-literal" },
): void {
  // #region extension c99
  // It is a variable with no name, bound at its `(`. Call this from `resolveExpression`.
  context.bindNameless("ordinary", span, "variable");
  resolveTypeName(context, type);
  resolveInitializer(context, initializer);
  // #endregion
}

function operandsOf(expression: ast.Expression): ast.Expression[] {
  switch (expression.kind) {
    case "integer":
    case "floating":
    case "character":
    case "string":
    case "identifier":
    case "sizeof-type":
    case "compound-literal":
      return [];
    case "unary":
    case "address":
    case "dereference":
    case "cast":
    case "sizeof-expression":
      return [expression.operand];
    case "increment":
      return [expression.target];
    case "binary":
    case "logical":
    case "comma":
      return [expression.left, expression.right];
    case "assign":
    case "compound-assign":
      return [expression.target, expression.value];
    case "conditional":
      return [expression.condition, expression.consequent, expression.alternative];
    case "call":
      return [expression.callee, ...expression.arguments];
    case "index":
      return [expression.array, expression.index];
    case "member":
      // Which struct the member is in depends on a type, so lab 4 looks it up.
      return [expression.object];
  }
}
