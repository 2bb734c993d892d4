// C's own equivalence. It is structural, except that a struct is equal only to itself, which is
// also why it needs no guard against cycles. It is not transitive: `int[]` is compatible with both
// `int[2]` and `int[3]`.

import {
  arrayOf,
  ERROR,
  type FunctionType,
  notImplemented,
  pointerTo,
  type Type,
} from "@dragonet/language";
import { promotedType } from "./conversions.ts";

/**
 * The type that says all that `a` and `b` say, or null if they are not compatible. The error type
 * is compatible with everything.
 */
export function composite(a: Type, b: Type): Type | null {
  if (a === b) return a;
  if (a.kind === "error" || b.kind === "error") return ERROR;
  // TODO composite
  // Walk both types together. An unknown length gives way to a known one. Functions are the next
  // task: hand them to `compositeFunction`.
  throw notImplemented("composite");
}

function compositeFunction(a: FunctionType, b: FunctionType): Type | null {
  // TODO compositeFunction
  // Two prototypes agree parameter by parameter. A call through `f()` promotes its arguments, so
  // that agrees only with a prototype that has no `...` and no parameter that promotion changes.
  throw notImplemented("compositeFunction");
}
