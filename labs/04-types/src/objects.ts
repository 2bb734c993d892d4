// L-values: the expressions that name an object, and the operators that need one.
//
// The tree has no flag for an l-value and no node that reads one. Its shape says which it is.

import {
  type ast,
  isArithmetic,
  isQualified,
  notImplemented,
  pointerTo,
  qualified,
  type Span,
  type typed,
} from "@dragonet/language";
import { anyError, type Context, quote } from "./context.ts";
import { convert, convertByAssignment, toValue } from "./conversions.ts";
import { checkExpression, checkValue, type Syntax } from "./expressions.ts";
import { isReadOnly } from "./extensions/qualifiers.ts";
import { canStep, invalidOperands, signatureOf } from "./operators.ts";

function isLvalue(expression: typed.Expression): boolean {
  // TODO isLvalue
  // A variable, a string and a dereference are l-values. A member is one if its struct is.
  throw notImplemented("isLvalue");
}

export function checkAddress(context: Context, node: Syntax<"address">): typed.Expression {
  const { span } = node;
  const operand = checkExpression(context, node.operand);
  if (anyError(operand)) return context.silenced(span);
  // TODO (extension function-pointers)
  // A function is no l-value, but it has an address.
  if (operand.kind === "variable" && operand.type.kind === "void" && !isQualified(operand.type)) {
    return context.badExpression("not-addressable", span, `'${operand.name}' is 'void'`);
  }
  return refuseRegister(context, operand, span) ?? addressOf(context, operand, span);
}

function addressOf(context: Context, operand: typed.Expression, span: Span): typed.Expression {
  // TODO checkAddress
  // The operand must be an l-value. Its value was not taken, so `&` of an array points to an array.
  throw notImplemented("checkAddress");
}

/** Reports an object whose address is wanted, if it is all or part of a `register` variable. */
export function refuseRegister(
  context: Context,
  object: typed.Expression,
  span: Span,
): typed.Expression | null {
  // TODO (extension c99)
  // They are in `context.registers`.
  return null;
}

export function dereference(
  context: Context,
  operand: typed.Expression,
  span: Span,
): typed.Expression {
  // TODO dereference
  // Any pointer will do, even a `void *`. What can be done with the result is for other rules.
  throw notImplemented("dereference");
}

export function checkMember(context: Context, node: Syntax<"member">): typed.Expression {
  // TODO checkMember
  // `p->m` is `(*p).m`. Look the name up in `context.members`, which lacks an incomplete struct.
  // Be silent about a name that is missing from a flawed one.
  throw notImplemented("checkMember");
}

/** Checks the target of an assignment or an increment. `span` is the operator's. */
function checkTarget(context: Context, node: ast.Expression, span: Span): typed.Expression {
  // TODO checkTarget
  // It must be an l-value, and neither an array nor `void`. Pass it through `toValue` last, which
  // refuses an incomplete struct.
  throw notImplemented("checkTarget");
}

export function checkAssign(context: Context, node: Syntax<"assign">): typed.Expression {
  // TODO checkAssign
  // The value converts to the target's type, which is also the type of the whole.
  throw notImplemented("checkAssign");
}

export function checkCompoundAssign(
  context: Context,
  node: Syntax<"compound-assign">,
): typed.Expression {
  // TODO checkCompoundAssign
  // Ask `signatureOf` what `target op value` would do, but convert only the value: the target is
  // evaluated once, and stays an l-value. The value must be a number, even for a pointer.
  throw notImplemented("checkCompoundAssign");
}

export function checkIncrement(context: Context, node: Syntax<"increment">): typed.Expression {
  // TODO checkIncrement
  // The target is a number, or a pointer that `canStep`. The result has its type, unpromoted.
  throw notImplemented("checkIncrement");
}
