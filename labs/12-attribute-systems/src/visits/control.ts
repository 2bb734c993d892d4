// Three ways to make a visit out of others: try them in order, repeat one, or run them in turns.

import { type ag, type ags, notImplemented } from "@dragonet/language";
import { call, report, Stepper, type Steps, type Visit } from "./steps.ts";

/** The first clause that does not fail gives the result. If all fail, so does the visit. */
export function clauses<Input, Output extends ag.Value>(
  ...alternatives: Visit<Input, Output>[]
): Visit<Input, Output> {
  // TODO clauses
  // Return a generator function. Only `undefined` is a failure: 0, false and null are results.
  throw notImplemented("clauses");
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
  // TODO iterate
  // There is always a first round. The result is the output of the last.
  throw notImplemented("iterate");
}

/**
 * Gives each rival one step in turn, from the left, and passes on its reports. The first result
 * that `wins` is the result of the race, and the others are abandoned. If none wins, it fails.
 */
export function race<T>(rivals: Steps<T>[], wins: (result: T) => boolean): Steps<T | undefined> {
  // TODO race
  // The work is a generator's, so that nothing runs before the first step. Give each rival a
  // `Stepper`. One that finishes without winning drops out.
  throw notImplemented("race");
}
