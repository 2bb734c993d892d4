// Conversions. C applies most of them silently; the typed tree shows each as a `convert` node, so
// that no later stage has to know these rules.

import {
  type ArrayType,
  INT,
  notImplemented,
  pointerTo,
  sameType,
  type Type,
  type typed,
  UNSIGNED,
} from "@dragonet/language";
import { composite } from "./compatibility.ts";
import { isNullPointer } from "./constants.ts";
import { anyError, type Context, quote } from "./context.ts";

export function isScalar({ kind }: Type): boolean {
  return kind === "integer" || kind === "pointer";
}

export function isVoidPointer(type: Type): boolean {
  return type.kind === "pointer" && type.to.kind === "void";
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
  return type.kind === "array" ? decay(context, expression, type) : expression;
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

export function promote(context: Context, operand: typed.Expression): typed.Expression {
  return convert(context, operand, promotedType(operand.type));
}

/** The usual arithmetic conversions: the type in which two integers meet. */
export function commonType(a: Type, b: Type): Type {
  // TODO commonType
  // Promote both. If they still differ, the unsigned one wins.
  throw notImplemented("commonType");
}

/** The type in which `==`, `!=` and `?:` bring a pointer and another operand together, if any. */
export function commonPointerType(a: typed.Expression, b: typed.Expression): Type | null {
  // TODO commonPointerType
  // A null pointer constant takes the other side's pointer type, even if it is a `void *` itself.
  // Otherwise both must be pointers: `void *` wins, and compatible types give their composite.
  throw notImplemented("commonPointerType");
}

/** The conversion of an assignment, an argument, a returned value or an initialiser. */
export function convertByAssignment(
  context: Context,
  value: typed.Expression,
  type: Type,
): typed.Expression {
  if (anyError(value) || type.kind === "error") return context.silenced(value.span);
  if (isAssignable(value, type)) return convert(context, value, type);
  const message = `expected ${quote(type)}, but this is ${quote(value.type)}`;
  return context.badExpression("incompatible-types", value.span, message);
}

function isAssignable(value: typed.Expression, to: Type): boolean {
  // TODO isAssignable
  // An integer takes any integer, and a struct only itself. A pointer takes a compatible pointer
  // or a null pointer constant, and `void *` goes to and from any pointer.
  throw notImplemented("isAssignable");
}
