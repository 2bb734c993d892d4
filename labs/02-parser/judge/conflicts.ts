// Judges for conflicts and left recursion. Any shortest example and any true path will do.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { cfg } from "@dragonet/language";
import { setDifference } from "./sets.ts";

export interface ExpectedConflict extends Omit<cfg.Conflict, "example"> {
  /** Every shortest input that shows the conflict, or null if the case does not judge examples. */
  examples: string[][] | null;
}

export function judgeConflicts(actual: cfg.Conflict[], expected: ExpectedConflict[]): Judgement {
  const unmatched = new Map(expected.map((conflict) => [describe(conflict), conflict]));
  for (const conflict of actual) {
    const name = describe(conflict);
    const wanted = unmatched.get(name);
    if (!wanted) return wrong(`${name} is not there, or is reported twice`);
    unmatched.delete(name);
    if (conflict.kind !== wanted.kind) {
      return wrong(`${name} is ${wanted.kind}, not ${conflict.kind}`);
    }
    const example = JSON.stringify(conflict.example);
    if (wanted.examples && !wanted.examples.some((other) => JSON.stringify(other) === example)) {
      const given = show(conflict.example?.join(" "));
      const best = show(wanted.examples[0]?.join(" "));
      return wrong(`${given} is not a shortest input that shows ${name}; ${best} is one`);
    }
  }
  const [missing] = unmatched.keys();
  return missing ? wrong(`${missing} is not reported`) : PASSED;
}

function describe({ nonterminal, terminal, productions }: Omit<cfg.Conflict, "example">): string {
  const pair = productions.toSorted((one, other) => one - other).join(" and ");
  return `the conflict of productions ${pair} of ${show(nonterminal)} on ${show(terminal)}`;
}

export interface ExpectedRecursion {
  nonterminals: string[];
  /** Each pair of a head and a nonterminal that can come first in one of its bodies. */
  steps: [string, string][];
}

export function judgeRecursion(paths: string[][], expected: ExpectedRecursion): Judgement {
  const steps = new Set(expected.steps.map((step) => JSON.stringify(step)));
  for (const path of paths) {
    if (path.length < 2 || path[0] !== path.at(-1)) {
      return wrong(`the path ${show(path)} does not leave a nonterminal and come back to it`);
    }
    for (let index = 1; index < path.length; index++) {
      const [from, to] = [path[index - 1], path[index]];
      if (steps.has(JSON.stringify([from, to]))) continue;
      return wrong(`in the path ${show(path)}, no body of ${show(from)} leads with ${show(to)}`);
    }
  }
  const starts = paths.flatMap((path) => path.slice(0, 1));
  const difference = setDifference(starts, expected.nonterminals);
  return difference ? wrong(`the set of left-recursive nonterminals ${difference}`) : PASSED;
}
