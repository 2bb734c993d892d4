// C's own equivalence. It is structural, except that a struct is equal only to itself, which is
// also why it needs no guard against cycles. It is not transitive: `int[]` is compatible with both
// `int[2]` and `int[3]`.

import {
  arrayOf,
  ERROR,
  type FunctionType,
  notImplemented,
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
  // TODO (extension enum)
  // An enum is compatible with the integer type of its `name`, but not with another enum.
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
  // TODO composite
  // Walk both types together, calling `composite` on their parts. An unknown length gives way to a
  // known one. Functions are the next task: hand them to `compositeFunction`.
  throw notImplemented("composite");
}

function compositeFunction(a: FunctionType, b: FunctionType): Type | null {
  // TODO compositeFunction
  // Two prototypes agree parameter by parameter. A call through `f()` promotes its arguments, so
  // that agrees only with a prototype with no `...` and no parameter that `argumentType` changes.
  throw notImplemented("compositeFunction");
}
