// An answer whose order is free is judged as a list of facts, each in words.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import { cfg } from "@dragonet/language";

/** The same facts, once each. */
export function compareFacts(actual: string[], expected: string[]): Judgement {
  const stated = new Set<string>();
  const wanted = new Set(expected);
  for (const fact of actual) {
    if (stated.has(fact)) return wrong(`this is there twice: ${fact}`);
    stated.add(fact);
  }
  const missing = expected.find((fact) => !stated.has(fact));
  if (missing) return wrong(`missing: ${missing}`);
  const extra = actual.find((fact) => !wanted.has(fact));
  return extra ? wrong(`did not expect: ${extra}`) : PASSED;
}

/** With its index, since two productions can look alike. */
export function nameSlot(grammar: cfg.Grammar, production: number, dot: number): string {
  const rule = grammar.productions[production];
  const exists = rule && dot >= 0 && dot <= rule.body.length;
  return `production ${production} (${exists ? cfg.showSlot(rule, dot) : `dot ${dot}`})`;
}
