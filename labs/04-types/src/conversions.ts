// Conversions. C applies most of them silently; the typed tree shows each as a `convert` node, so
// that no later stage has to know these rules.

import {
  type ArrayType,
  DOUBLE,
  FLOAT,
  INT,
  integer,
  isArithmetic,
  isQualified,
  isSigned,
  notImplemented,
  pointerTo,
  qualified,
  qualifiersOf,
  sameType,
  sizeOf,
  type Type,
  type typed,
  UNSIGNED,
  unqualified,
} from "@dragonet/language";
import { compositePointer } from "./compatibility.ts";
import { isNullPointer } from "./constants.ts";
import { anyError, type Context, quote } from "./context.ts";
import { losesQualifier } from "./extensions/qualifiers.ts";
import { refuseRegister } from "./objects.ts";

export function isScalar(type: Type): boolean {
  return isArithmetic(type) || type.kind === "pointer";
}

export function isVoidPointer(type: Type): boolean {
  return type.kind === "pointer" && type.to.kind === "void";
}

export function isFunctionPointer(type: Type): boolean {
  return type.kind === "pointer" && type.to.kind === "function";
}

/** Wraps `operand` in a conversion, unless it has the type already. */
export function convert(context: Context, operand: typed.Expression, type: Type): typed.Expression {
  if (sameType(operand.type, type)) return operand;
  return { kind: "convert", id: context.newId(), span: operand.span, type, operand };
}

/** An expression as it is when its value is wanted, which is everywhere but in a few places. */
export function toValue(context: Context, expression: typed.Expression): typed.Expression {
  const { type, span } = expression;
  if (type.kind === "record" && !context.hasSize(type)) {
    const message = `${quote(type)} is not defined, so it has no value`;
    return context.badExpression("incomplete-type", span, message);
  }
  // TODO (extension function-pointers)
  // The value of a function is its address.
  if (type.kind === "array") {
    return refuseRegister(context, expression, span) ?? decay(context, expression, type);
  }
  return isQualified(type) ? { ...expression, type: unqualified(type) } : expression;
}

function decay(context: Context, array: typed.Expression, type: ArrayType): typed.Expression {
  // TODO decay
  // The value of an array is the address of its first element.
  throw notImplemented("decay");
}

/** The integer promotions. */
export function promotedType(type: Type): Type {
  // TODO promotedType
  // Nothing is computed in a type narrower than `int`. Every other type stays as it is.
  throw notImplemented("promotedType");
}

/** The type in which an argument is passed if it has no parameter. */
export function argumentType(type: Type): Type {
  // TODO (extension floating)
  // A `float` is passed as a `double`.
  return promotedType(type);
}

export function promote(context: Context, operand: typed.Expression): typed.Expression {
  return convert(context, operand, promotedType(operand.type));
}

/** The usual arithmetic conversions: the type in which two numbers meet. */
export function commonType(a: Type, b: Type): Type {
  // TODO (extension floating)
  // A `double` wins over anything, and a `float` over any integer.
  // TODO (extension integers)
  // A long type wins. `long` cannot hold every `unsigned int`, so they meet in `unsigned long`.
  // TODO commonType
  // Promote both. If they still differ, the unsigned one wins.
  throw notImplemented("commonType");
}

/** The type in which `==`, `!=` and `?:` bring a pointer and another operand together, if any. */
export function commonPointerType(a: typed.Expression, b: typed.Expression): Type | null {
  // TODO commonPointerType
  // A null pointer constant takes the other side's pointer type, even if it is a `void *` itself.
  // Otherwise both must be pointers: try `voidPointerFor`, and then `compositePointer`.
  throw notImplemented("commonPointerType");
}

/** If one of two pointers is a `void *`, the `void *` that both convert to. Otherwise null. */
function voidPointerFor(a: Type, b: Type): Type | null {
  if (a.kind !== "pointer" || b.kind !== "pointer") return null;
  // TODO (extension function-pointers)
  // `void *` is for objects: a pointer to a function does not convert to it, nor from it.
  if (isVoidPointer(a)) return pointerTo(qualified(a.to, qualifiersOf(b.to)));
  return isVoidPointer(b) ? voidPointerFor(b, a) : null;
}

/** The conversion of an assignment, an argument, a returned value or an initialiser. */
export function convertByAssignment(
  context: Context,
  value: typed.Expression,
  type: Type,
): typed.Expression {
  if (anyError(value) || type.kind === "error") return context.silenced(value.span);
  const to = unqualified(type);
  if ((becomesBool(value.type, to) || isAssignable(value, to)) && !losesQualifier(value.type, to)) {
    return convert(context, value, to);
  }
  const message = `expected ${quote(to)}, but this is ${quote(value.type)}`;
  return context.badExpression("incompatible-types", value.span, message);
}

function becomesBool(from: Type, to: Type): boolean {
  // TODO (extension c99)
  // A `_Bool` takes any scalar, even a pointer.
  return false;
}

function isAssignable(value: typed.Expression, to: Type): boolean {
  // TODO isAssignable
  // A number takes any number, and a struct only itself. A pointer takes a null pointer constant,
  // or a pointer with which it has a `voidPointerFor` or a `compositePointer`.
  throw notImplemented("isAssignable");
}
