// Conversions that a correct checker may write or leave out. The judge drops them from both trees.

import {
  DOUBLE,
  FLOAT,
  INT,
  integer,
  pointerTo,
  sameType,
  sizeOf,
  type Type,
  type typed,
} from "@dragonet/language";
import type { Use } from "./outline.ts";

/** The expression without the conversions at its top that make no difference to this use. */
export function withoutIdleConversions(root: typed.Expression, use: Use): typed.Expression {
  const conversions: typed.Expression[] = [];
  let result = root;
  for (; result.kind === "convert"; result = result.operand) conversions.push(result);
  if (use === "discarded") return result;
  for (const { id, span, type } of conversions.reverse()) {
    if (sameType(type, result.type)) continue;
    const operand: typed.Expression =
      result.kind === "convert" && isFirstStep(result) ? result.operand : result;
    result = sameType(type, operand.type) ? operand : { kind: "convert", id, span, type, operand };
  }
  if (use !== "tested" || result.kind !== "convert") return result;
  return isPromotion(result.operand.type, result.type) ? result.operand : result;
}

/** A promotion or a decay loses nothing, so the next conversion may as well start before it. */
function isFirstStep({ operand, type }: typed.Expression & { kind: "convert" }): boolean {
  const from = operand.type;
  if (from.kind === "function") return sameType(type, pointerTo(from));
  return from.kind === "array" ? sameType(type, pointerTo(from.element)) : isPromotion(from, type);
}

function isPromotion(from: Type, to: Type): boolean {
  if (from.kind !== "integer") return sameType(from, FLOAT) && sameType(to, DOUBLE);
  if (from.enum) return sameType(to, integer(from.name));
  return sizeOf(from, {}) < sizeOf(INT, {}) && sameType(to, INT);
}
