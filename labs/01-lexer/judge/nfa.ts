// An NFA is judged by its language. That it accepts nothing more than it should is proved, by
// walking it beside a correct DFA. That it accepts all it should is tried on prepared strings.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { regular } from "@dragonet/language";
import {
  describeRule,
  disagreement,
  type ExpectedAutomaton,
  explore,
  findFlaw,
  type Pair,
  samples,
  step,
} from "./automata.ts";

export interface ExpectedNfa extends ExpectedAutomaton {
  /** Strings that must be accepted, shortest first. */
  probes: { text: string; rule: number }[];
}

export function judgeNfa(
  nfa: regular.Nfa,
  { dfa, maxStates, names, probes }: ExpectedNfa,
): Judgement {
  const flaw = findFlaw(nfa, maxStates) ?? findExcess(nfa, dfa, names);
  if (flaw) return wrong(flaw);
  const missed = probes.find(({ text, rule }) => !hasPath(nfa, text, rule));
  if (!missed) return PASSED;
  return wrong(`${describeRule(missed.rule, names)} should accept ${show(missed.text)}`);
}

/** A string that the NFA accepts by a rule earlier than the one that should win, if any should. */
function findExcess(nfa: regular.Nfa, dfa: regular.Dfa, names: string[]): string | null {
  const next = ({ actual, expected, text }: Pair): Pair[] => {
    const { epsilon = [], edges = [] } = nfa.states[actual] ?? {};
    const reading = edges.flatMap((edge) =>
      samples(edge, dfa, expected).map((character) => ({
        actual: edge.to,
        expected: step(dfa, expected, character),
        text: text + String.fromCharCode(character),
      })),
    );
    return epsilon.map((to) => ({ actual: to, expected, text })).concat(reading);
  };
  for (const pair of explore({ actual: nfa.start, expected: dfa.start, text: "" }, next)) {
    const actual = nfa.states[pair.actual]?.accepts ?? null;
    const expected = dfa.states[pair.expected]?.accepts ?? null;
    if (actual !== null && (expected === null || actual < expected)) {
      return disagreement(pair.text, actual, expected, names);
    }
  }
  return null;
}

/** Searches for one path that spells the text and ends in a state that accepts by the rule. */
function hasPath(nfa: regular.Nfa, text: string, rule: number): boolean {
  const size = nfa.states.length;
  const tried = new Uint8Array(size * (text.length + 1));
  const pending = [nfa.start];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const state = nfa.states[place % size];
    if (!state || tried[place]) continue;
    tried[place] = 1;
    const read = Math.floor(place / size);
    if (read === text.length && state.accepts === rule) return true;
    for (const to of state.epsilon) pending.push(read * size + to);
    // Past the end of the text this is NaN, which is in no range.
    const character = text.charCodeAt(read);
    for (const { low, high, to } of state.edges) {
      if (low <= character && character <= high) pending.push((read + 1) * size + to);
    }
  }
  return false;
}
