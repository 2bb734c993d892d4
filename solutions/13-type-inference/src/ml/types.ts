// Types as inference sees them: those of the contract, with levels.
//
// A variable's level is the number of `let`s whose bound term it was made in. A constructor's is
// at least that of any variable inside it, so that a search for deep variables can pass it by.

import { ml } from "@dragonet/language";

export interface Variable {
  kind: "variable";
  name: string;
  level: number;
  /** The length of the longest chain of variables that leads to this one. */
  rank: number;
}

export type Type =
  Variable | { kind: "constructor"; name: string; arguments: Type[]; level: number };

/** The level of a type that holds no variable. */
const GROUND = -1;

export function variable(name: string, level: number): Variable {
  return { kind: "variable", name, level, rank: 0 };
}

export function construct(name: string, types: Type[] = []): Type {
  const level = types.reduce((deepest, type) => Math.max(deepest, type.level), GROUND);
  return { kind: "constructor", name, arguments: types, level };
}

export function arrow(from: Type, to: Type): Type {
  return construct(ml.ARROW, [from, to]);
}

export function product(first: Type, second: Type): Type {
  return construct(ml.PRODUCT, [first, second]);
}

/** A type of the contract, with every variable at one level. */
export function atLevel(type: ml.Type, level: number): Type {
  function* convert(part: ml.Type): ml.Recursion<Type> {
    if (part.kind === "variable") return variable(part.name, level);
    const types: Type[] = [];
    for (const argument of part.arguments) types.push(yield convert(argument));
    return construct(part.name, types);
  }
  return ml.recurse(convert(type));
}
