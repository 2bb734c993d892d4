// Unification: extend a substitution as little as will make two types equal.

import { type ml, notImplemented, required, type Span } from "@dragonet/language";
import { Substitution } from "./substitution.ts";
import { atLevel, type Type, type Variable } from "./types.ts";

/** The two parts that could not be made equal, with what was known by then applied to them. */
interface Clash {
  kind: "mismatch" | "occurs";
  left: Type;
  right: Type;
}

/** Binds a variable to a head that is not the variable itself. Null if it occurs in that type. */
function assign(known: Substitution, variable: Variable, type: Type): Substitution | null {
  // TODO assign
  // `variablesIn` does the walking. For `let`, come back and lower each variable of the type to
  // this one's level: whatever could see this variable will now see those.
  throw notImplemented("assign");
}

function unify(start: Substitution, a: Type, b: Type): Substitution | Clash {
  // TODO unify
  // Keep a stack of pairs that are still to be made equal, and look at the heads of the top pair.
  // Take arguments from left to right. `list(a)` and `list(a, b)` are a mismatch.
  throw notImplemented("unify");
}

function clash(kind: Clash["kind"], known: Substitution, left: Type, right: Type): Clash {
  return { kind, left: known.apply(left), right: known.apply(right) };
}

/** The most general unifier of all the equations, or the first clash. */
export function solve(equations: ml.Equation[]): ml.Solution {
  const sides = equations.map(([left, right]) => [atLevel(left, 0), atLevel(right, 0)] as const);
  const empty = new Substitution();
  let known = empty;
  for (const [left, right] of sides) {
    const next = unify(known, left, right);
    if (!(next instanceof Substitution)) return next;
    known = next;
  }
  const variables = sides.flat().flatMap((side) => empty.variablesIn(side, 0));
  const bindings = [...new Map(variables.map((variable) => [variable.name, variable]))]
    .map(([name, variable]): [string, Type] => [name, known.apply(variable)])
    .filter(([name, type]) => type.kind !== "variable" || type.name !== name);
  return { kind: "unifier", bindings };
}

/** The term at `span`, whose type is `found`, is used where `expected` is needed. */
export interface Demand {
  expected: Type;
  found: Type;
  span: Span;
}

export interface Met {
  known: Substitution;
  errors: ml.Fault[];
}

/** Meets demands in order. One that cannot be met is an error, and binds nothing. */
export function meet(start: Substitution, demands: Demand[]): Met {
  // TODO meet
  // This is first needed by `infer`. An error shows the whole of both types, as they were before
  // the unification that failed.
  throw notImplemented("meet");
}
