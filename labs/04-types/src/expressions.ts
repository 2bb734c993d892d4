// Expressions. Each rule checks its operands, returns in silence if one of them has the error
// type, and otherwise either builds a typed node or reports one mistake.

import {
  arrayOf,
  type ast,
  CHAR,
  ERROR,
  INT,
  notImplemented,
  required,
  type Span,
  type Type,
  type typed,
  UNSIGNED,
  unqualified,
} from "@dragonet/language";
import { checkCall } from "./calls.ts";
import { isNullPointer } from "./constants.ts";
import { anyError, type Context, quote } from "./context.ts";
import { isFunctionPointer, isScalar, toValue } from "./conversions.ts";
import { writtenType } from "./declarators.ts";
import { checkCompoundLiteral } from "./extensions/compound-literals.ts";
import { libraryEntry } from "./library.ts";
import {
  checkAddress,
  checkAssign,
  checkCompoundAssign,
  checkIncrement,
  checkMember,
  dereference,
} from "./objects.ts";
import { binary, checkComma, checkConditional, checkLogical, checkUnary } from "./operators.ts";

/** One kind of expression in the syntax tree. */
export type Syntax<Kind> = Extract<ast.Expression, { kind: Kind }>;

/** Checks an expression whose value is wanted, so that an array becomes a pointer. */
export function checkValue(context: Context, node: ast.Expression): typed.Expression {
  return toValue(context, checkExpression(context, node));
}

/** Checks an expression that is compared with zero. */
export function checkCondition(context: Context, node: ast.Expression): typed.Expression {
  const condition = checkValue(context, node);
  if (anyError(condition) || isScalar(condition.type)) return condition;
  const message = `expected a number or a pointer, but this is ${quote(condition.type)}`;
  return context.badExpression("not-scalar", node.span, message);
}

/** Checks an expression and leaves it as it is, so that an array stays an array. */
export function checkExpression(context: Context, node: ast.Expression): typed.Expression {
  const { span } = node;
  switch (node.kind) {
    case "integer":
      return context.constant(node.value, { kind: "integer", name: node.type }, span);
    case "character":
    case "string":
      return checkLiteral(context, node);
    case "identifier":
      return checkIdentifier(context, span);
    case "unary":
      return checkUnary(context, node);
    case "binary": {
      const left = checkValue(context, node.left);
      return binary(context, node.operator, left, checkValue(context, node.right), span);
    }
    case "logical":
      return checkLogical(context, node);
    case "conditional":
      return checkConditional(context, node);
    case "comma":
      return checkComma(context, node);
    case "address":
      return checkAddress(context, node);
    case "dereference":
      return dereference(context, checkValue(context, node.operand), span);
    case "index":
      return checkIndex(context, node);
    case "member":
      return checkMember(context, node);
    case "increment":
      return checkIncrement(context, node);
    case "assign":
      return checkAssign(context, node);
    case "compound-assign":
      return checkCompoundAssign(context, node);
    case "call":
      return checkCall(context, node);
    case "cast":
      return checkCast(context, node);
    case "sizeof-expression":
    case "sizeof-type":
      return checkSizeof(context, node);
    case "floating":
      return context.constant(node.value, { kind: "floating", name: node.type }, span);
    case "compound-literal":
      return checkCompoundLiteral(context, node);
  }
}

function checkLiteral(context: Context, node: Syntax<"character" | "string">): typed.Expression {
  // TODO checkLiteral
  // A character constant is not a `char`. A string is an array, with room for its NUL.
  throw notImplemented("checkLiteral");
}

function checkIdentifier(context: Context, span: Span): typed.Expression {
  const { id: symbol, name, kind, library } = context.symbolAt(span);
  const entry = library ? libraryEntry(name) : null;
  if (entry?.kind === "constant") return context.constant(entry.value, entry.type, span);
  if (kind === "constant") {
    const value = context.enumerators.get(symbol) ?? null;
    return context.constant(value ?? 0, value === null ? ERROR : INT, span);
  }
  const type = required(context.typeOf(symbol), `type of ${name}`);
  const id = context.newId();
  if (type.kind === "function") return { kind: "function", id, span, type, symbol, name };
  const storage =
    context.globals.has(symbol) || context.linked.has(symbol) ? "static" : "automatic";
  return { kind: "variable", id, span, type, symbol, name, storage };
}

function checkIndex(context: Context, node: Syntax<"index">): typed.Expression {
  // TODO checkIndex
  // `a[i]` is `*(a + i)`, so `binary` and `dereference` do the work, and `i[a]` is as good.
  throw notImplemented("checkIndex");
}

function checkCast(context: Context, node: Syntax<"cast">): typed.Expression {
  // TODO checkCast
  // `writtenType` gives the type. Anything casts to `void`, and otherwise `canCast`
  // decides. Build the node even when the type stays the same: `(int) x` is not an l-value.
  throw notImplemented("checkCast");
}

function canCast(operand: typed.Expression, to: Type): boolean {
  const types = [operand.type, to];
  // TODO (extension floating)
  // No cast leads between a pointer and a floating type.
  // TODO (extension function-pointers)
  // Nor between pointers to a function and to an object, except from a null pointer constant.
  return types.every(isScalar);
}

function checkSizeof(
  context: Context,
  node: Syntax<"sizeof-expression" | "sizeof-type">,
): typed.Expression {
  // TODO checkSizeof
  // The result is an `unsigned int` constant, and the operand leaves no trace. An array does not
  // become a pointer here. Be silent about a type for which `context.isFlawed` holds.
  throw notImplemented("checkSizeof");
}
