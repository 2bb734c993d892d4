// Declarators: the stars, brackets and parameter lists that derive a type from the base type.
//
// A type that is built from the error type is the error type. So a type is either wholly sound or
// wholly silent, and no later rule has to look inside one for a mistake.

import {
  arrayOf,
  type ast,
  ERROR,
  MAX_TYPE_SIZE,
  pointerTo,
  required,
  type Span,
  type Type,
} from "@dragonet/language";
import { constantValue } from "./constants.ts";
import { type Context, quote } from "./context.ts";
import { checkValue } from "./expressions.ts";
import { baseType } from "./specifiers.ts";

type Derivation<Kind> = Extract<ast.Derivation, { kind: Kind }>;

/** Derivations are a flat list, so the limit on the depth of syntax does not bound a type's. */
const MAX_DERIVATIONS = 1024;

/** The type in a cast, a `sizeof` or a parameter. */
export function writtenType(context: Context, { specifiers, declarator }: ast.TypeName): Type {
  return declaredType(context, baseType(context, specifiers), declarator);
}

export function declaredType(context: Context, base: Type, { derivations }: ast.Declarator): Type {
  const excess = derivations[MAX_DERIVATIONS];
  if (!excess) return deriveAll(context, base, derivations);
  const message = `a declarator may derive at most ${MAX_DERIVATIONS} types`;
  return context.badType("declarator-too-long", excess.span, message);
}

function deriveAll(context: Context, base: Type, derivations: ast.Derivation[]): Type {
  // #region task deriveAll
  // The list reads from the name outwards, and a type is built from the base inwards. Apply
  // `derive` for each derivation, in the order that makes `char *x[100]` an array.
  return derivations.reduceRight((type, derivation) => derive(context, type, derivation), base);
  // #endregion
}

function derive(context: Context, type: Type, derivation: ast.Derivation): Type {
  switch (derivation.kind) {
    case "pointer":
      return derivePointer(context, type, derivation.span);
    case "array":
      return deriveArray(context, type, derivation);
    case "function":
      return deriveFunction(context, type, derivation);
  }
}

function derivePointer(context: Context, to: Type, span: Span): Type {
  if (to.kind === "function") return refuseFunctionPointer(context, span);
  return to.kind === "error" ? ERROR : pointerTo(to);
}

function deriveArray(context: Context, element: Type, derivation: Derivation<"array">): Type {
  // #region task deriveArray
  // Get the length, if there is one, from `arrayLength`. The element must have a size, and a
  // function gets a code of its own. `sizedArray` checks the total.
  const { span } = derivation;
  const length = derivation.length && arrayLength(context, derivation.length);
  if (element.kind === "error" || length === "error") return ERROR;
  if (element.kind === "function") {
    return context.badType("invalid-derivation", span, "an array cannot hold functions");
  }
  if (!context.hasSize(element)) {
    const message = `an array cannot hold the incomplete type ${quote(element)}`;
    return context.badType("incomplete-type", span, message);
  }
  return sizedArray(context, element, length, span);
  // #endregion
}

export function sizedArray(
  context: Context,
  element: Type,
  length: number | null,
  span: Span,
): Type {
  const type = arrayOf(element, length);
  if (context.sizeOf(type) <= MAX_TYPE_SIZE || context.isFlawed(type)) return type;
  return context.badType("type-too-large", span, `${quote(type)} is over ${MAX_TYPE_SIZE} bytes`);
}

function arrayLength(context: Context, source: ast.Expression): number | "error" {
  const length = checkValue(context, source);
  const { type, span } = length;
  if (type.kind === "error") return "error";
  const value = constantValue(length);
  if (value !== null && value > 0) return value;
  if (type.kind !== "integer") {
    context.report("invalid-length", span, `a length must be an integer, not ${quote(type)}`);
  } else if (value === null) {
    const message = "variable-length arrays are not in the language: this is not a constant";
    context.report("variable-length-array", span, message);
  } else {
    context.report("invalid-length", span, `a length must be at least 1, not ${value}`);
  }
  return "error";
}

function deriveFunction(context: Context, returns: Type, derivation: Derivation<"function">): Type {
  // #region task deriveFunction
  // Get the parameters from `parameterTypes`, even if `returns` is the error type: a body may use
  // them. No function returns an array or a function, and the core language returns no struct.
  const { span, variadic } = derivation;
  const parameters = parameterTypes(context, derivation);
  if (returns.kind === "array" || returns.kind === "function") {
    const message = `a function cannot return ${quote(returns)}`;
    return context.badType("invalid-derivation", span, message);
  }
  if (returns.kind === "record") return refuseStructValue(context, span);
  if (returns.kind === "error" || parameters?.some(({ kind }) => kind === "error")) return ERROR;
  return { kind: "function", returns, parameters, variadic };
  // #endregion
}

/** Null for `()`, and empty for `(void)`. Each named parameter gets its type on the way. */
function parameterTypes(context: Context, derivation: Derivation<"function">): Type[] | null {
  const { parameters, variadic } = derivation;
  if (parameters.length === 0) return null;
  const types: Type[] = [];
  for (const parameter of parameters) {
    const { span, declarator } = parameter;
    let type = adjustParameter(context, writtenType(context, parameter), span);
    if (declarator.name) {
      context.setType(context.symbolAt(declarator.name.span).id, type);
    } else if (type.kind === "void") {
      if (parameters.length === 1 && !variadic) return [];
      type = context.badType("invalid-parameter", span, "'void' must be the only parameter");
    }
    types.push(type);
  }
  return types;
}

function adjustParameter(context: Context, type: Type, span: Span): Type {
  // #region task adjustParameter
  // An array is never passed: the parameter is a pointer to its element. A function or a struct
  // needs an extension; the two functions below refuse them.
  if (type.kind === "function") return refuseFunctionPointer(context, span);
  if (type.kind === "record") return refuseStructValue(context, span);
  return type.kind === "array" ? pointerTo(type.element) : type;
  // #endregion
}

export function refuseFunctionPointer(context: Context, span: Span): Type {
  const message = "a pointer to a function needs the function-pointers extension";
  return context.badType("function-pointers", span, message);
}

export function refuseStructValue(context: Context, span: Span): Type {
  const message = "passing or returning a struct needs the struct-values extension";
  return context.badType("struct-values", span, message);
}

/** Outside a parameter list, a cast or a `sizeof`, every declarator has a name. */
export function nameOf(declarator: ast.Declarator): ast.Name {
  return required(declarator.name, "declared name");
}
