// Subtyping. Widenings order the names. A function's argument is contravariant, and every other
// argument of a constructor is covariant. The types here have no variables.

import { ml, notImplemented, required } from "@dragonet/language";
import { joinNames, typesAbove } from "../coercion.ts";

export function compareTypes(widenings: ml.Widening[], a: ml.Type, b: ml.Type): ml.Comparison {
  return {
    subtype: isSubtype(widenings, a, b),
    join: join(widenings, a, b),
    meet: join(upsideDown(widenings), a, b),
  };
}

/** The opposite order, in which joins are meets and subtypes are supertypes. */
function upsideDown(widenings: ml.Widening[]): ml.Widening[] {
  return widenings.map(([narrow, wide]) => [wide, narrow]);
}

function isFunction(type: ml.Type): boolean {
  return type.name === ml.ARROW;
}

export function argumentsOf(type: ml.Type): ml.Type[] {
  return type.kind === "constructor" ? type.arguments : [];
}

export function isSubtype(widenings: ml.Widening[], a: ml.Type, b: ml.Type): boolean {
  // TODO isSubtype
  // Two names: ask `typesAbove`. Otherwise the constructors must agree, and so must each pair of
  // arguments, in the right direction.
  throw notImplemented("isSubtype");
}

/** The least type that both are subtypes of, or null. */
export function join(widenings: ml.Widening[], a: ml.Type, b: ml.Type): ml.Type | null {
  // TODO join
  // The join of two functions takes only what both of them take.
  throw notImplemented("join");
}
