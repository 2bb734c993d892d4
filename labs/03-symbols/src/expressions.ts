// The walk over expressions.
//
// Operands are visited in the order that they are written, because a cast or a `sizeof` can
// declare a tag that a later operand uses.

import { type ast, needsExtension, notImplemented } from "@dragonet/language";
import type { Context } from "./context.ts";
import { resolveTypeName } from "./declarations.ts";
import { useName } from "./names.ts";

export function resolveInitializer(context: Context, initializer: ast.Initializer): void {
  // TODO resolveInitializer
  // An expression, or a list of initialisers. Only the `c99` extension has designators.
  throw notImplemented("resolveInitializer");
}

export function resolveExpression(context: Context, root: ast.Expression): void {
  // TODO resolveExpression
  // Names are in identifiers, and in the type of a cast or a `sizeof`; `operandsOf` finds the way
  // to them. Recursion will do, though a long sum is a very deep tree and a stack is safer.
  throw notImplemented("resolveExpression");
}

function resolveCompoundLiteral(
  context: Context,
  { span, type, initializer }: ast.Expression & { kind: "compound-literal" },
): void {
  // TODO (extension c99)
  // It is a variable with no name, bound at its `(`. Call this from `resolveExpression`.
  throw needsExtension("c99");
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
