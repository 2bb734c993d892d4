// L-values: the expressions that name an object, and the operators that need one.
//
// The tree has no flag for an l-value and no node that reads one. Its shape says which it is.

import {
  type ast,
  isArithmetic,
  isQualified,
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
  // #region task isLvalue
  // A variable, a string and a dereference are l-values. A member is one if its struct is.
  switch (expression.kind) {
    case "variable":
    case "string":
    case "compound-literal":
      return true;
    case "dereference":
      return expression.type.kind !== "function";
    case "member":
      return isLvalue(expression.object);
    default:
      return false;
  }
  // #endregion
}

export function checkAddress(context: Context, node: Syntax<"address">): typed.Expression {
  const { span } = node;
  const operand = checkExpression(context, node.operand);
  if (anyError(operand)) return context.silenced(span);
  // #region extension-blank function-pointers
  // A function is no l-value, but it has an address.
  if (operand.type.kind === "function") {
    return { kind: "address", id: context.newId(), span, type: pointerTo(operand.type), operand };
  }
  // #endregion
  if (operand.kind === "variable" && operand.type.kind === "void" && !isQualified(operand.type)) {
    return context.badExpression("not-addressable", span, `'${operand.name}' is 'void'`);
  }
  return refuseRegister(context, operand, span) ?? addressOf(context, operand, span);
}

function addressOf(context: Context, operand: typed.Expression, span: Span): typed.Expression {
  // #region task checkAddress
  // The operand must be an l-value. Its value was not taken, so `&` of an array points to an array.
  if (!isLvalue(operand)) {
    return context.badExpression("not-addressable", span, "the operand of '&' is not an l-value");
  }
  return { kind: "address", id: context.newId(), span, type: pointerTo(operand.type), operand };
  // #endregion
}

/** Reports an object whose address is wanted, if it is all or part of a `register` variable. */
export function refuseRegister(
  context: Context,
  object: typed.Expression,
  span: Span,
): typed.Expression | null {
  // #region extension-blank c99
  // They are in `context.registers`.
  let whole = object;
  while (whole.kind === "member") whole = whole.object;
  if (whole.kind === "variable" && context.registers.has(whole.symbol)) {
    const message = `'${whole.name}' is a 'register' variable, so it has no address`;
    return context.badExpression("not-addressable", span, message);
  }
  // #endregion
  return null;
}

export function dereference(
  context: Context,
  operand: typed.Expression,
  span: Span,
): typed.Expression {
  // #region task dereference
  // Any pointer will do, even a `void *`. What can be done with the result is for other rules.
  if (anyError(operand)) return context.silenced(span);
  if (operand.type.kind !== "pointer") return invalidOperands(context, "*", [operand], span);
  return { kind: "dereference", id: context.newId(), span, type: operand.type.to, operand };
  // #endregion
}

export function checkMember(context: Context, node: Syntax<"member">): typed.Expression {
  // #region task checkMember
  // `p->m` is `(*p).m`. Look the name up in `context.members`, which lacks an incomplete struct.
  // Be silent about a name that is missing from a flawed one.
  const { operator, span } = node;
  const operand = (operator === "." ? checkExpression : checkValue)(context, node.object);
  if (anyError(operand)) return context.silenced(span);
  const follows = operator === "->" && operand.type.kind === "pointer";
  const object = follows ? dereference(context, operand, span) : operand;
  if (object.type.kind !== "record" || (operator === "->" && !follows)) {
    const needed = operator === "." ? "a struct" : "a pointer to a struct";
    const message = `'${operator}' needs ${needed}, not ${quote(operand.type)}`;
    return context.badExpression("not-a-struct", span, message);
  }
  const members = context.members.get(object.type.id);
  if (!members) {
    const message = `${quote(object.type)} is not defined, so it has no members`;
    return context.badExpression("incomplete-type", span, message);
  }
  const member = members.get(node.member.text);
  if (!member) {
    if (context.isFlawed(object.type)) return context.silenced(span);
    const message = `${quote(object.type)} has no member '${node.member.text}'`;
    return context.badExpression("no-such-member", node.member.span, message);
  }
  const { name, offset } = member;
  const type = qualified(member.type, object.type);
  return { kind: "member", id: context.newId(), span, type, object, name, offset };
  // #endregion
}

/** Checks the target of an assignment or an increment. `span` is the operator's. */
function checkTarget(context: Context, node: ast.Expression, span: Span): typed.Expression {
  // #region task checkTarget
  // It must be an l-value, and neither an array nor `void`. Pass it through `toValue` last, which
  // refuses an incomplete struct.
  const target = checkExpression(context, node);
  const { type } = target;
  if (anyError(target)) return target;
  if (!isLvalue(target)) {
    return context.badExpression("not-assignable", span, "the target is not an l-value");
  }
  if (type.kind === "array" || type.kind === "void") {
    return context.badExpression("not-assignable", span, `cannot assign to ${quote(type)}`);
  }
  // #region extension-blank const
  if (isReadOnly(context, type)) {
    return context.badExpression(
      "not-assignable",
      span,
      `the target is read-only: it is ${quote(type)}`,
    );
  }
  // #endregion
  return toValue(context, target);
  // #endregion
}

export function checkAssign(context: Context, node: Syntax<"assign">): typed.Expression {
  // #region task checkAssign
  // The value converts to the target's type, which is also the type of the whole.
  const { span } = node;
  const target = checkTarget(context, node.target, span);
  const value = convertByAssignment(context, checkValue(context, node.value), target.type);
  if (anyError(value)) return context.silenced(span);
  return { kind: "assign", id: context.newId(), span, type: target.type, target, value };
  // #endregion
}

export function checkCompoundAssign(
  context: Context,
  node: Syntax<"compound-assign">,
): typed.Expression {
  // #region task checkCompoundAssign
  // Ask `signatureOf` what `target op value` would do, but convert only the value: the target is
  // evaluated once, and stays an l-value. The value must be a number, even for a pointer.
  const { operator, span } = node;
  const target = checkTarget(context, node.target, span);
  const value = checkValue(context, node.value);
  if (anyError(target, value)) return context.silenced(span);
  const signature = isArithmetic(value.type) && signatureOf(context, operator, target, value);
  if (!signature) return invalidOperands(context, `${operator}=`, [target, value], span);
  return {
    kind: "compound-assign",
    id: context.newId(),
    span,
    type: target.type,
    operator,
    target,
    value: convert(context, value, signature.right),
    operationType: signature.left,
  };
  // #endregion
}

export function checkIncrement(context: Context, node: Syntax<"increment">): typed.Expression {
  // #region task checkIncrement
  // The target is a number, or a pointer that `canStep`. The result has its type, unpromoted.
  const { operator, prefix, span } = node;
  const target = checkTarget(context, node.target, span);
  const { type } = target;
  if (anyError(target)) return context.silenced(span);
  if (!isArithmetic(type) && !canStep(context, type)) {
    return invalidOperands(context, operator, [target], span);
  }
  return { kind: "increment", id: context.newId(), span, type, operator, prefix, target };
  // #endregion
}
