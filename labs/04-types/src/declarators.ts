// Declarators: the stars, brackets and parameter lists that derive a type from the base type.
//
// A type that is built from the error type is the error type. So a type is either wholly sound or
// wholly silent, and no later rule has to look inside one for a mistake.

import {
  arrayOf,
  type ast,
  ERROR,
  hasKeyword,
  isQualified,
  type Keyword,
  MAX_TYPE_SIZE,
  notImplemented,
  pointerTo,
  required,
  type Span,
  type Type,
  unqualified,
} from "@dragonet/language";
import { constantValue } from "./constants.ts";
import { type Context, quote } from "./context.ts";
import { checkValue } from "./expressions.ts";
import { applyQualifiers } from "./extensions/qualifiers.ts";
import { checkStorage } from "./extensions/storage.ts";
import { baseType } from "./specifiers.ts";

/** A derivation whose length or parameters have been checked. */
type Step = { span: Span } & (
  | { kind: "pointer"; qualifiers: Keyword[] }
  | { kind: "array"; length: number | null }
  | { kind: "function"; parameters: Type[] | null; variadic: boolean }
  | { kind: "error" }
);

/** Derivations are a flat list, so the limit on the depth of syntax does not bound a type's. */
const MAX_DERIVATIONS = 1024;

/** The type in a cast, a `sizeof` or a parameter. */
export function writtenType(context: Context, { specifiers, declarator }: ast.TypeName): Type {
  return declaredType(context, baseType(context, specifiers), declarator);
}

export function declaredType(context: Context, base: Type, { derivations }: ast.Declarator): Type {
  const steps = derivations.map((derivation) => checkDerivation(context, derivation));
  const excess = steps[MAX_DERIVATIONS];
  if (!excess) return deriveAll(context, base, steps);
  const message = `a declarator may derive at most ${MAX_DERIVATIONS} types`;
  return context.badType("declarator-too-long", excess.span, message);
}

function checkDerivation(context: Context, derivation: ast.Derivation): Step {
  const { span } = derivation;
  switch (derivation.kind) {
    case "pointer":
      return derivation;
    case "array": {
      if (derivation.words) {
        const message = `only a parameter's own brackets may hold '${derivation.words[0]}'`;
        context.report("invalid-qualifier", span, message);
      }
      const length = derivation.length && arrayLength(context, derivation.length);
      return length === "error" ? { kind: "error", span } : { kind: "array", span, length };
    }
    case "function": {
      const { variadic } = derivation;
      const parameters = parameterTypes(context, derivation.parameters, variadic);
      if (parameters?.some(({ kind }) => kind === "error")) return { kind: "error", span };
      return { kind: "function", span, parameters, variadic };
    }
  }
}

function deriveAll(context: Context, base: Type, steps: Step[]): Type {
  // TODO deriveAll
  // The steps read from the name outwards, and a type is built from the base inwards. Apply
  // `derive` for each, in the order that makes `char *x[100]` an array.
  throw notImplemented("deriveAll");
}

function derive(context: Context, type: Type, step: Step): Type {
  if (type.kind === "error") return ERROR;
  switch (step.kind) {
    case "pointer":
      return applyQualifiers(context, pointerTo(type), step.qualifiers, step.span);
    case "array":
      return deriveArray(context, type, step.length, step.span);
    case "function":
      // A result is a value, so a qualifier means nothing to it.
      return deriveFunction(context, unqualified(type), step);
    case "error":
      return ERROR;
  }
}

function deriveArray(context: Context, element: Type, length: number | null, span: Span): Type {
  // TODO deriveArray
  // The element must have a size, and a function gets a code of its own. `sizedArray` builds the
  // type and checks the total.
  throw notImplemented("deriveArray");
}

export function sizedArray(
  context: Context,
  element: Type,
  length: number | null,
  span: Span,
): Type {
  if (context.isFlexible(element)) {
    const message = `${quote(element)} has a flexible array member, so it cannot be in an array`;
    return context.badType("flexible-array-member", span, message);
  }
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

function deriveFunction(context: Context, returns: Type, step: Step & { kind: "function" }): Type {
  // TODO deriveFunction
  // No function returns an array or a function.
  throw notImplemented("deriveFunction");
}

/** Null for `()`, and empty for `(void)`. Each named parameter gets its type on the way. */
function parameterTypes(
  context: Context,
  parameters: ast.Parameter[],
  variadic: boolean,
): Type[] | null {
  if (parameters.length === 0) return null;
  const types: Type[] = [];
  for (const parameter of parameters) {
    const { span, specifiers, declarator } = parameter;
    checkStorage(context, specifiers, "on a parameter");
    let type = parameterType(context, parameter);
    const isRegister = hasKeyword(specifiers, "register");
    if (declarator.name) {
      const { id } = context.symbolAt(declarator.name.span);
      context.setType(id, type);
      if (isRegister) context.registers.add(id);
    } else if (type.kind === "void") {
      if (parameters.length === 1 && !variadic && !isQualified(type) && !isRegister) return [];
      type = context.badType("invalid-parameter", span, "'void' must be alone in its list");
    }
    // A parameter's own qualifiers matter to the body alone.
    types.push(unqualified(type));
  }
  return types;
}

/** The qualifiers in `int a[const 3]` are those of the pointer that the array becomes. */
function parameterType(context: Context, parameter: ast.Parameter): Type {
  const [first, ...rest] = parameter.declarator.derivations;
  if (first?.kind !== "array" || !first.words)
    return adjustParameter(writtenType(context, parameter));
  const { words, ...plain } = first;
  const declarator = { ...parameter.declarator, derivations: [plain, ...rest] };
  const pointer = parameterType(context, { ...parameter, declarator });
  return applyQualifiers(context, pointer, words, first.span);
}

function adjustParameter(type: Type): Type {
  // TODO (extension function-pointers)
  // A function is never passed: the parameter is a pointer to it.
  // TODO adjustParameter
  // An array is never passed: the parameter is a pointer to its element.
  throw notImplemented("adjustParameter");
}

/** Outside a parameter list, a cast or a `sizeof`, every declarator has a name. */
export function nameOf(declarator: ast.Declarator): ast.Name {
  return required(declarator.name, "declared name");
}
