// Judges for what the driver did: the actions that it performed, and the errors that it found.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import { cfg } from "@dragonet/language";
import type { Call, Run } from "../driver.ts";
import { setDifference } from "./sets.ts";

/** How many tokens away from a later error its report may be. */
const SLACK = 2;

export function judgeTranslation(actual: Run, expected: Run): Judgement {
  const [error] = actual.errors;
  if (error) return wrong(`the input is valid, but an error is reported at ${error.position}`);
  const describe = (call: Call | undefined): string =>
    call ? `${show(call.action)} with matched = ${call.matched}` : "none";
  const count = Math.max(actual.calls.length, expected.calls.length);
  for (let index = 0; index < count; index++) {
    const [given, wanted] = [describe(actual.calls[index]), describe(expected.calls[index])];
    if (given !== wanted) return wrong(`action ${index + 1} should be ${wanted}, but is ${given}`);
  }
  if (JSON.stringify(actual.result) === JSON.stringify(expected.result)) return PASSED;
  return wrong(`expected the attributes ${show(expected.result)}, but got ${show(actual.result)}`);
}

export interface ExpectedErrors {
  first: cfg.Mismatch;
  /** The positions of the others. */
  later: number[];
  /** The text of each token, for messages. */
  tokens: string[];
}

/** The set of expected terminals is judged in the cases with one error. */
export function judgeRecovery({ errors, calls }: Run, expected: ExpectedErrors): Judgement {
  const { first, later, tokens } = expected;
  const place = (position: number): string =>
    `${position} (${position === tokens.length ? "the end" : show(tokens[position])})`;
  const [error, ...others] = errors.toSorted((one, other) => one.position - other.position);
  if (error?.position !== first.position) {
    const instead = error ? `it is at ${place(error.position)}` : "there is none";
    return wrong(`expected the first error at ${place(first.position)}, but ${instead}`);
  }
  const difference = later.length === 0 && setDifference(error.expected, first.expected);
  if (difference) {
    return wrong(`at ${place(first.position)}, the set of expected terminals ${difference}`);
  }
  const late = calls.find(({ matched }) => matched >= first.position);
  if (late) return wrong(`the action ${show(late.action)} is performed after an error`);
  // A parser whose echoes bring it to the limit answers only for the input that it has read.
  const reached = errors.length < cfg.MAX_ERRORS ? Infinity : (others.at(-1)?.position ?? 0);
  const passed = later.filter((at) => at <= reached + SLACK);
  const flood = judgeCount(errors.length, passed.length + 1);
  if (flood) return flood;
  const missed = passed.find(
    (at) => !others.some(({ position }) => Math.abs(position - at) <= SLACK),
  );
  return missed === undefined
    ? PASSED
    : wrong(`expected another error at or near ${place(missed)}`);
}

/** Recovery is guesswork, so each real error may have an echo. */
export function judgeCount(reported: number, real: number): Judgement | null {
  const most = Math.min(2 * real + 1, cfg.MAX_ERRORS);
  return reported > most ? wrong(`expected at most ${most} errors, but got ${reported}`) : null;
}
