// Judges of the recogniser and its look-ahead tests.

import { compareFacts, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import { cfg, type gll } from "@dragonet/language";

export interface ExpectedGuides {
  grammar: cfg.Grammar;
  guides: gll.Guide[];
}

export interface ExpectedRun extends gll.Recognition {
  /** As the case writes it. */
  input: string;
}

/** With its index, since two productions can look alike. */
export function nameSlot(grammar: cfg.Grammar, production: number, dot: number): string {
  const rule = grammar.productions[production];
  const exists = rule && dot >= 0 && dot <= rule.body.length;
  return `production ${production} (${exists ? cfg.showSlot(rule, dot) : `dot ${dot}`})`;
}

export function judgeGuides(actual: gll.Guide[], { grammar, guides }: ExpectedGuides): Judgement {
  const factsOf = ({ production, dot, terminals }: gll.Guide): string[] =>
    terminals.map((name) => `${show(name)} passes at ${nameSlot(grammar, production, dot)}`);
  return compareFacts(actual.flatMap(factsOf), guides.flatMap(factsOf));
}

export function judgeVerdicts(actual: gll.Recognition[], expected: ExpectedRun[]): Judgement {
  return compareRuns(actual, expected, ({ accepted, matched }) => [
    accepted ? "accepted" : "refused",
    `${matched} tokens matched`,
  ]);
}

export function judgeCounts(actual: gll.Recognition[], expected: ExpectedRun[]): Judgement {
  return compareRuns(actual, expected, ({ accepted, stats }) => [
    accepted ? "accepted" : "refused",
    `${stats.nodes} nodes`,
    `${stats.edges} edges`,
    `${stats.descriptors} descriptors`,
  ]);
}

function compareRuns(
  actual: gll.Recognition[],
  expected: ExpectedRun[],
  describe: (run: gll.Recognition) => string[],
): Judgement {
  for (const [index, wanted] of expected.entries()) {
    const run = actual[index];
    if (!run || actual.length !== expected.length) {
      return wrong(`expected ${expected.length} results, but got ${actual.length}`);
    }
    const [got, want] = [run, wanted].map((side) => describe(side).join(", "));
    if (got !== want) return wrong(`for ${show(wanted.input)}, expected ${want}; but got ${got}`);
  }
  return PASSED;
}
