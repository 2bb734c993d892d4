// Subtyping. Widenings order the names. A function's argument is contravariant, and every other
// argument of a constructor is covariant. The types here have no variables.

import { ml, required } from "@dragonet/language";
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
  // #region task isSubtype
  // Two names: ask `typesAbove`. Otherwise the constructors must agree, and so must each pair of
  // arguments, in the right direction.
  if (areNames(a, b)) return typesAbove(widenings, a.name).has(b.name);
  return pairUp(widenings, a, b)?.every((pair) => isSubtype(...pair)) ?? false;
  // #endregion
}

/** The least type that both are subtypes of, or null. */
export function join(widenings: ml.Widening[], a: ml.Type, b: ml.Type): ml.Type | null {
  // #region task join
  // The join of two functions takes only what both of them take.
  if (areNames(a, b)) {
    const name = joinNames(widenings, a.name, b.name);
    return name === null ? null : ml.named(name);
  }
  const joins = pairUp(widenings, a, b)?.map((pair) => join(...pair));
  if (!joins?.every((type) => type !== null)) return null;
  return { kind: "constructor", name: a.name, arguments: joins };
  // #endregion
}

// #region hidden
function areNames(a: ml.Type, b: ml.Type): boolean {
  return argumentsOf(a).length === 0 && argumentsOf(b).length === 0;
}

/** Each pair of arguments, with the order that holds there. Null if the constructors differ. */
function pairUp(
  widenings: ml.Widening[],
  a: ml.Type,
  b: ml.Type,
): [ml.Widening[], ml.Type, ml.Type][] | null {
  const others = argumentsOf(b);
  if (a.name !== b.name || argumentsOf(a).length !== others.length) return null;
  return argumentsOf(a).map((argument, i) => [
    isFunction(a) && i === 0 ? upsideDown(widenings) : widenings,
    argument,
    required(others[i], "argument"),
  ]);
}
// #endregion
