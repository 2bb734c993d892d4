// Three ways to make a visit out of others: try them in order, repeat one, or run them in turns.

import type { ag, ags } from "@dragonet/language";
import { call, report, Stepper, type Steps, type Visit } from "./steps.ts";

/** The first clause that does not fail gives the result. If all fail, so does the visit. */
export function clauses<Input, Output extends ag.Value>(
  ...alternatives: Visit<Input, Output>[]
): Visit<Input, Output> {
  // #region task clauses
  // Return a generator function. Only `undefined` is a failure: 0, false and null are results.
  return function* (input) {
    for (const alternative of alternatives) {
      const output = yield* call(alternative(input));
      if (output !== undefined) return output;
    }
    return undefined;
  };
  // #endregion
}

export class BoundError extends Error {
  constructor(name: string, bound: number) {
    super(`the iteration of ${name} did not stop within ${bound} rounds`);
  }
}

/** Fails if a round does, and throws a `BoundError` if the last that is allowed asks for another. */
export function iterate<Input, Output extends ag.Value>(
  visit: Visit<Input, Output>,
  { name, bound, again }: ags.Iteration<Input, Output>,
): Visit<Input, Output> {
  // #region task iterate
  // There is always a first round. The result is the output of the last.
  return function* (first) {
    let input = first;
    for (let round = 0; round < bound; round++) {
      const output = yield* call(visit(input));
      const next = output === undefined ? undefined : again(output, input);
      if (next === undefined) return output;
      input = next;
    }
    throw new BoundError(name, bound);
  };
  // #endregion
}

/**
 * Gives each rival one step in turn, from the left, and passes on its reports. The first result
 * that `wins` is the result of the race, and the others are abandoned. If none wins, it fails.
 */
export function race<T>(rivals: Steps<T>[], wins: (result: T) => boolean): Steps<T | undefined> {
  // #region task race
  // The work is a generator's, so that nothing runs before the first step. Give each rival a
  // `Stepper`. One that finishes without winning drops out.
  return takeTurns(new Set(rivals.map((steps) => new Stepper(steps))), wins);
  // #endregion
}

// #region hidden
function* takeTurns<T>(
  running: Set<Stepper<T>>,
  wins: (result: T) => boolean,
): Steps<T | undefined> {
  while (running.size > 0) {
    for (const stepper of running) {
      const step = stepper.next();
      if (step.kind === "progress") yield* report(step.progress);
      else if (wins(step.value)) return step.value;
      else running.delete(stepper);
    }
  }
  return undefined;
}
// #endregion
