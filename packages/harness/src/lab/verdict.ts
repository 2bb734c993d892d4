import type { Span } from "@dragonet/language";

/** How a case can end, with the words that reports use for it. */
export const VERDICTS = {
  passed: "passed",
  "wrong-result": "wrong result",
  "not-implemented": "not implemented",
  "did-not-build": "did not build",
  threw: "threw",
  "out-of-time": "out of time",
  "out-of-memory": "out of memory",
  "malformed-output": "malformed output",
  /** The stage's output was run, and it crashed or never stopped. */
  "program-fault": "program fault",
  "convention-broken": "convention broken",
  /** Right, but only as a stopped clock is. */
  "constant-answer": "constant answer",
  /** Not the submission's doing. It is never scored as a failure. */
  "grader-fault": "grader fault",
} as const;

export type Verdict = keyof typeof VERDICTS;

export interface Judgement {
  verdict: Verdict;
  /** Plain text that says what differs. A student sees it only for a public case. */
  message: string;
  /** Where in the case's source the difference is, if it has a place. */
  span?: Span;
  /** For a pass in a part that is ranked: what it cost, where lower is better. */
  cost?: number;
}

export const PASSED: Judgement = { verdict: "passed", message: "" };

export function wrong(message: string, span?: Span): Judgement {
  return span ? { verdict: "wrong-result", message, span } : { verdict: "wrong-result", message };
}
