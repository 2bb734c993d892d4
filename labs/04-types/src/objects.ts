// L-values: the expressions that name an object, and the operators that need one.
//
// The tree has no flag for an l-value and no node that reads one. Its shape says which it is.

import { type ast, notImplemented, pointerTo, type Span, type typed } from "@dragonet/language";
import { anyError, type Context, quote } from "./context.ts";
import { convert, convertByAssignment, toValue } from "./conversions.ts";
import { checkExpression, checkValue, type Syntax } from "./expressions.ts";
import { canStep, invalidOperands, signatureOf } from "./operators.ts";

function isLvalue(expression: typed.Expression): boolean {
  // TODO isLvalue
  // A variable, a string and a dereference are l-values. A member is one if its struct is.
  throw notImplemented("isLvalue");
}

export function checkAddress(context: Context, node: Syntax<"address">): typed.Expression {
  // TODO checkAddress
  // The operand is an l-value. Its value is not taken, so `&` of an array points to an array.
  throw notImplemented("checkAddress");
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
  // evaluated once, and stays an l-value. The value must be an integer, even for a pointer.
  throw notImplemented("checkCompoundAssign");
}

export function checkIncrement(context: Context, node: Syntax<"increment">): typed.Expression {
  // TODO checkIncrement
  // The target is an integer, or a pointer that `canStep`. The result has its type, unpromoted.
  throw notImplemented("checkIncrement");
}
