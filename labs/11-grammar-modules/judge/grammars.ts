// A flattened grammar is judged by the number of trees that it gives to some inputs.

import { compareFacts, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { modular } from "@dragonet/language";
import { MANY, TreeCounter } from "./count-trees.ts";

/** Several times what the reference's grammar takes in any case. */
export const MAX_STEPS = 3_000_000;

export interface Probe {
  text: string;
  tokens: string[];
  trees: number;
}

export type ExpectedGrammar =
  | { kind: "grammar"; probes: Probe[] }
  /** Each as `M.Y imports K.X`. */
  | { kind: "cycle"; imports: string[] };

export function importsOf(path: modular.Qualified[]): string[] {
  const names = path.map(({ module, name }) => `${module}.${name}`);
  return names.map((name, index) => `${name} imports ${names[(index + 1) % names.length]}`);
}

export function judgeGrammar(actual: modular.Flattened, expected: ExpectedGrammar): Judgement {
  if (actual.kind === "cycle" && expected.kind === "cycle") {
    return compareFacts(importsOf(actual.path), expected.imports);
  }
  if (actual.kind === "cycle" || expected.kind === "cycle") {
    return wrong(`expected a ${expected.kind}, but got a ${actual.kind}`);
  }
  const counter = new TreeCounter(actual.grammar, MAX_STEPS);
  for (const { text, tokens, trees } of expected.probes) {
    const found = counter.count(tokens);
    if (found === trees) continue;
    if (found === null)
      return wrong("the grammar is far larger, or more ambiguous, than it should be");
    if (found === 0) return wrong(`${show(text)} should be a sentence, but is not`);
    if (trees === 0) return wrong(`${show(text)} should not be a sentence, but is`);
    const count = found === MANY ? `at least ${MANY}` : found;
    return wrong(`the number of trees for ${show(text)} should be ${trees}, but is ${count}`);
  }
  return PASSED;
}
