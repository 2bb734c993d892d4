// Tokens and trees must be exact. Messages are free, and errors after the first need only be on the
// right lines.

import { compareFacts, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";

export interface Problem {
  span: { start: number; end: number };
  expected?: string[] | undefined;
}

export interface Scanned {
  tokens: unknown[];
  problems: Problem[];
}

export interface Parsed {
  tree: unknown;
  problems: Problem[];
}

export type Expected<Result> = (Result & { text: string })[];

export function judgeScans(actual: Scanned[], expected: Expected<Scanned>): Judgement {
  return judgeEach(actual, expected, (result, { tokens, problems }) => {
    const places = (list: Problem[]): string[] =>
      list.map(({ span }) => `a problem at offset ${span.start}`);
    return (
      difference(result.tokens, tokens, "tokens") ||
      compareFacts(places(result.problems), places(problems)).message
    );
  });
}

export function judgeParses(actual: Parsed[], expected: Expected<Parsed>): Judgement {
  return judgeEach(actual, expected, (result, { tree, problems }) => {
    const [found, wanted] = [result.problems[0], problems[0]];
    if (found?.span.start !== wanted?.span.start) {
      const place = (problem?: Problem): string =>
        problem ? `one at offset ${problem.span.start}` : "none";
      return `the first error should be ${place(wanted)}, but is ${place(found)}`;
    }
    return difference(result.tree, tree, "tree");
  });
}

export function judgeRecoveries(actual: Parsed[], expected: Expected<Parsed>): Judgement {
  const first = judgeParses(actual, expected);
  if (first.verdict !== "passed") return first;
  return judgeEach(actual, expected, (result, { text, problems }) => {
    const wanted = (list: Problem[]): string[] =>
      (list[0]?.expected ?? []).map((one) => `${one} among the expected`);
    const lines = (list: Problem[]): string[] =>
      list.map(({ span }) => `an error on line ${text.slice(0, span.start).split("\n").length}`);
    return (
      compareFacts(wanted(result.problems), wanted(problems)).message ||
      compareFacts(lines(result.problems), lines(problems)).message
    );
  });
}

/** `compare` gives what is wrong, or an empty string. */
function judgeEach<Result>(
  actual: Result[],
  expected: Expected<Result>,
  compare: (result: Result, wanted: Expected<Result>[number]) => string,
): Judgement {
  for (const [index, wanted] of expected.entries()) {
    const result = actual[index];
    const fault = result ? compare(result, wanted) : "there is no result";
    if (fault) return wrong(`for ${show(wanted.text)}: ${fault}`);
  }
  return PASSED;
}

/** This goes only as deep as `expected`, however deep `actual` is. */
function difference(actual: unknown, expected: unknown, path: string): string {
  if (actual === expected) return "";
  if (
    !isObject(actual) ||
    !isObject(expected) ||
    Array.isArray(actual) !== Array.isArray(expected)
  ) {
    return `${path} should be ${show(expected)}, but is ${show(actual)}`;
  }
  const [found, wanted] = [new Map(Object.entries(actual)), new Map(Object.entries(expected))];
  for (const key of new Set([...wanted.keys(), ...found.keys()])) {
    const fault = difference(found.get(key), wanted.get(key), `${path}.${key}`);
    if (fault) return fault;
  }
  return "";
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
