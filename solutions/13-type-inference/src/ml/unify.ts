// Unification: extend a substitution as little as will make two types equal.

import { type ml, required, type Span } from "@dragonet/language";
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
  // #region task assign
  // `variablesIn` does the walking. For `let`, come back and lower each variable of the type to
  // this one's level: whatever could see this variable will now see those.
  const inside = known.variablesIn(type, variable.level);
  if (inside.some(({ name }) => name === variable.name)) return null;
  const lowered = inside.reduce((result, other) => result.lower(other, variable.level), known);
  return lowered.bind(variable, lowered.head(type));
  // #endregion
}

function unify(start: Substitution, a: Type, b: Type): Substitution | Clash {
  // #region task unify
  // Keep a stack of pairs that are still to be made equal, and look at the heads of the top pair.
  // Take arguments from left to right. `list(a)` and `list(a, b)` are a mismatch.
  let known = start;
  const pending: [Type, Type][] = [[a, b]];
  const met = new Map<Type, Set<Type>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const left = known.head(pair[0]);
    const right = known.head(pair[1]);
    if (
      left === right ||
      (left.kind === "variable" && right.kind === "variable" && left.name === right.name)
    )
      continue;
    if (left.kind === "variable") {
      const next = assign(known, left, right);
      if (!next) return clash("occurs", known, left, right);
      known = next;
    } else if (right.kind === "variable") {
      pending.push([right, left]);
    } else if (left.name !== right.name || left.arguments.length !== right.arguments.length) {
      return clash("mismatch", known, left, right);
    } else if (!met.get(left)?.has(right)) {
      // Types share their parts, so one pair can be reached in exponentially many ways.
      met.set(left, (met.get(left) ?? new Set<Type>()).add(right));
      for (const [i, argument] of [...left.arguments.entries()].reverse()) {
        pending.push([argument, required(right.arguments[i], "argument")]);
      }
    }
  }
  return known;
  // #endregion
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
  // #region task meet
  // This is first needed by `infer`. An error shows the whole of both types, as they were before
  // the unification that failed.
  let known = start;
  const errors: ml.Fault[] = [];
  for (const { expected, found, span } of demands) {
    const next = unify(known, expected, found);
    if (next instanceof Substitution) known = next;
    else
      errors.push({
        code: next.kind,
        span,
        expected: known.apply(expected),
        found: known.apply(found),
      });
  }
  return { known, errors };
  // #endregion
}
