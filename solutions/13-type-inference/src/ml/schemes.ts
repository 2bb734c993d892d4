// Type schemes and environments. A `let` may quantify the variables that its environment cannot
// see. Those are just the ones deeper than its own level, so the environment is never searched.

import type { ml } from "@dragonet/language";
import { PersistentMap } from "./persistent-map.ts";
import type { Substitution } from "./substitution.ts";
import { atLevel, type Type, type Variable } from "./types.ts";

/** The variables of `type` that are at level `from` or deeper are quantified. */
export interface Scheme {
  type: Type;
  from: number;
}

export interface Environment {
  names: PersistentMap<Scheme>;
  /** How many `let`s have this place in their bound term. New variables are made at this level. */
  level: number;
}

export function declare(declarations: ml.Declaration[]): Environment {
  return declarations.reduce<Environment>(
    (environment, { name, type }) => extend(environment, name, { type: atLevel(type, 0), from: 0 }),
    { names: new PersistentMap(), level: 0 },
  );
}

export function extend({ names, level }: Environment, name: string, scheme: Scheme): Environment {
  return { names: names.with(name, scheme), level };
}

/** The environment of a `let`'s bound term. */
export function deeper({ names, level }: Environment): Environment {
  return { names, level: level + 1 };
}

/** A scheme that quantifies nothing. */
export function monomorphic(type: Type): Scheme {
  return { type, from: Number.POSITIVE_INFINITY };
}

/** `environment` is the one around the `let`. */
export function generalise(known: Substitution, environment: Environment, type: Type): Scheme {
  // #region task generalise
  // Which levels are out of the environment's sight? Copy those parts of the type with `replace`,
  // changing no variable: that brings their levels up to date, so that uses can skip the rest.
  const from = environment.level + 1;
  return { type: known.replace(type, from, (variable) => variable), from };
  // #endregion
}

export function instantiate(known: Substitution, scheme: Scheme, fresh: () => Variable): Type {
  // #region task instantiate
  // Each quantified variable becomes a fresh one, and every other stays as it is.
  return known.replace(scheme.type, scheme.from, fresh);
  // #endregion
}
