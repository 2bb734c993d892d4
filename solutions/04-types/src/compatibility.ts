// C's own equivalence. It is structural, except that a struct is equal only to itself, which is
// also why it needs no guard against cycles. It is not transitive: `int[]` is compatible with both
// `int[2]` and `int[3]`.

import {
  arrayOf,
  ERROR,
  type FunctionType,
  pointerTo,
  qualified,
  qualifiersOf,
  sameQualifiers,
  type Type,
  unqualified,
} from "@dragonet/language";
import { argumentType } from "./conversions.ts";

/**
 * The type that says all that `a` and `b` say, or null if they are not compatible. The error type
 * is compatible with everything.
 */
export function composite(a: Type, b: Type): Type | null {
  if (a === b) return a;
  if (a.kind === "error" || b.kind === "error") return ERROR;
  if (!sameQualifiers(qualifiersOf(a), qualifiersOf(b))) return null;
  // #region extension-blank enum
  // An enum is compatible with the integer type of its `name`, but not with another enum.
  if (a.kind === "integer" && b.kind === "integer" && b.enum) {
    return a.name === b.name && (!a.enum || a.enum.id === b.enum.id) ? b : null;
  }
  // #endregion
  const both = compositeByKind(a, b);
  return both && qualified(both, qualifiersOf(a));
}

/**
 * `composite` for two pointers that are about to meet, where what they point to may differ in its
 * qualifiers. The result points to something that has them all.
 */
export function compositePointer(a: Type, b: Type): Type | null {
  if (a.kind !== "pointer" || b.kind !== "pointer") return null;
  const to = composite(unqualified(a.to), unqualified(b.to));
  return to && pointerTo(qualified(qualified(to, qualifiersOf(a.to)), qualifiersOf(b.to)));
}

function compositeByKind(a: Exclude<Type, { kind: "error" }>, b: Type): Type | null {
  // #region task composite
  // Walk both types together, calling `composite` on their parts. An unknown length gives way to a
  // known one. Functions are the next task: hand them to `compositeFunction`.
  switch (a.kind) {
    case "void":
      return b.kind === "void" ? a : null;
    case "integer":
    case "floating":
      return b.kind === a.kind && b.name === a.name ? a : null;
    case "record":
      return b.kind === "record" && b.id === a.id ? a : null;
    case "pointer": {
      const to = b.kind === "pointer" && composite(a.to, b.to);
      return to ? pointerTo(to) : null;
    }
    case "array": {
      if (b.kind !== "array") return null;
      if (a.length !== null && b.length !== null && a.length !== b.length) return null;
      const element = composite(a.element, b.element);
      return element && arrayOf(element, a.length ?? b.length);
    }
    case "function":
      return b.kind === "function" ? compositeFunction(a, b) : null;
  }
  // #endregion
}

function compositeFunction(a: FunctionType, b: FunctionType): Type | null {
  // #region task compositeFunction
  // Two prototypes agree parameter by parameter. A call through `f()` promotes its arguments, so
  // that agrees only with a prototype with no `...` and no parameter that `argumentType` changes.
  const returns = composite(a.returns, b.returns);
  if (!returns || a.variadic !== b.variadic) return null;
  const left = a.parameters ?? b.parameters?.map(argumentType);
  const right = b.parameters ?? a.parameters?.map(argumentType);
  if (!left || !right) return { ...a, returns };
  if (left.length !== right.length) return null;
  const parameters: Type[] = [];
  for (const [index, type] of left.entries()) {
    const other = right[index];
    const parameter = other && composite(type, other);
    if (!parameter) return null;
    parameters.push(parameter);
  }
  return { ...a, returns, parameters };
  // #endregion
}
