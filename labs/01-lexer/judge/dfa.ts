// A DFA is walked beside a correct one. They must agree on every string, rule and all.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { regular } from "@dragonet/language";
import {
  disagreement,
  type ExpectedAutomaton,
  explore,
  findFlaw,
  type Pair,
  samples,
  step,
} from "./automata.ts";

const ALPHABET = { low: 0, high: 0xffff };

export function judgeDfa(
  output: regular.Dfa,
  { dfa, maxStates, names }: ExpectedAutomaton,
): Judgement {
  const flaw = findFlaw(output, maxStates) ?? findOverlap(output);
  if (flaw) return wrong(flaw);
  const next = ({ actual, expected, text }: Pair): Pair[] =>
    [...samples(ALPHABET, output, actual), ...samples(ALPHABET, dfa, expected)].map((code) => ({
      actual: step(output, actual, code),
      expected: step(dfa, expected, code),
      text: text + String.fromCharCode(code),
    }));
  for (const pair of explore({ actual: output.start, expected: dfa.start, text: "" }, next)) {
    const actual = output.states[pair.actual]?.accepts ?? null;
    const expected = dfa.states[pair.expected]?.accepts ?? null;
    if (actual !== expected) return wrong(disagreement(pair.text, actual, expected, names));
  }
  return PASSED;
}

function findOverlap(dfa: regular.Dfa): string | null {
  for (const [state, { edges }] of dfa.states.entries()) {
    let covered = -1;
    for (const { low, high } of edges.toSorted((a, b) => a.low - b.low)) {
      if (low <= covered) {
        return `state ${state} has two edges for ${show(String.fromCharCode(low))}`;
      }
      covered = high;
    }
  }
  return null;
}
