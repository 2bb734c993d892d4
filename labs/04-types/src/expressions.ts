// Expressions. Each rule checks its operands, returns in silence if one of them has the error
// type, and otherwise either builds a typed node or reports one mistake.

import {
  arrayOf,
  type ast,
  CHAR,
  INT,
  needsExtension,
  notImplemented,
  required,
  type Span,
  type Type,
  type typed,
  UNSIGNED,
} from "@dragonet/language";
import { checkCall } from "./calls.ts";
import { anyError, type Context, quote } from "./context.ts";
import { isScalar, toValue } from "./conversions.ts";
import { refuseFunctionPointer, writtenType } from "./declarators.ts";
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
  const message = `expected an integer or a pointer, but this is ${quote(condition.type)}`;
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
      throw needsExtension("floating");
    case "compound-literal":
      throw needsExtension("c99");
  }
}

function checkLiteral(context: Context, node: Syntax<"character" | "string">): typed.Expression {
  // TODO checkLiteral
  // A character constant is not a `char`. A string is an array, with room for its NUL.
  throw notImplemented("checkLiteral");
}

/** A call deals with its own callee, so a function that gets here is being used as a value. */
function checkIdentifier(context: Context, span: Span): typed.Expression {
  const { id: symbol, name, kind } = context.symbolAt(span);
  if (kind === "constant") {
    const entry = libraryEntry(name);
    if (entry.kind === "constant") return context.constant(entry.value, entry.type, span);
  }
  const type = required(context.typeOf(symbol), `type of ${name}`);
  if (type.kind === "function")
    return context.constant(0, refuseFunctionPointer(context, span), span);
  const storage = context.globals.has(symbol) ? "static" : "automatic";
  return { kind: "variable", id: context.newId(), span, type, symbol, name, storage };
}

function checkIndex(context: Context, node: Syntax<"index">): typed.Expression {
  // TODO checkIndex
  // `a[i]` is `*(a + i)`, so `binary` and `dereference` do the work, and `i[a]` is as good.
  throw notImplemented("checkIndex");
}

function checkCast(context: Context, node: Syntax<"cast">): typed.Expression {
  // TODO checkCast
  // `writtenType` gives the type. Anything casts to `void`, and any scalar to any scalar. Build
  // the node even when the type stays the same: `(int) x` is not an l-value.
  throw notImplemented("checkCast");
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
