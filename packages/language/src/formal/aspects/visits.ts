// Visits that a grammar controls itself: generator functions, held in synthesized attributes.

import type { Value } from "../attribute-grammar.ts";

/** A report pauses the whole computation. A call asks for `steps` to be run to their end first. */
export type Signal = { kind: "report"; progress: string } | { kind: "call"; steps: Steps<void> };

/** A computation that reports its progress. */
export type Steps<T> = Generator<Signal, T, void>;

/** A visit gives `undefined` when it fails. */
export type Visit<Input, Output extends Value> = (input: Input) => Steps<Output | undefined>;

export interface Iteration<Input, Output> {
  /** What is repeated, for the error. */
  name: string;
  /** The most rounds that may run. */
  bound: number;
  /** The input of the next round, or `undefined` to stop with this output. */
  again(output: Output, input: Input): Input | undefined;
}
