// What the judges of NFAs and DFAs share.

import { show } from "@dragonet/harness/lab";
import type { regular } from "@dragonet/language";

/** No case needs a tenth of this. It bounds the time that judging takes. */
const MAX_EDGES = 10_000;

export interface ExpectedAutomaton {
  /** Accepts the right strings by the right rules. */
  dfa: regular.Dfa;
  maxStates: number;
  /** The name of each rule, if the case has names. */
  names: string[];
}

/** Stands for the state of a DFA that has read a character for which it had no edge. */
export const DEAD = -1;

/** Why the automaton cannot be run, or null if it can. */
export function findFlaw(automaton: regular.Nfa | regular.Dfa, maxStates: number): string | null {
  const { start } = automaton;
  const states: (regular.DfaState & { epsilon?: number[] })[] = automaton.states;
  if (states.length > maxStates) {
    return `there are ${states.length} states, but this case allows at most ${maxStates}`;
  }
  if (!states[start]) return `the start state, ${start}, does not exist`;
  let edges = 0;
  for (const [from, state] of states.entries()) {
    const targets = state.edges.map(({ to }) => to).concat(state.epsilon ?? []);
    edges += targets.length;
    if (edges > MAX_EDGES) return `there are more than ${MAX_EDGES} edges: put ranges on them`;
    const missing = targets.find((to) => !states[to]);
    if (missing !== undefined) return `state ${from} has an edge to ${missing}, which is no state`;
    if (state.edges.some(({ low, high }) => low > high)) {
      return `state ${from} has an edge whose low is above its high`;
    }
  }
  return null;
}

export function step(dfa: regular.Dfa, state: number, character: number): number {
  const edges = dfa.states[state]?.edges ?? [];
  return edges.find(({ low, high }) => low <= character && character <= high)?.to ?? DEAD;
}

/** Characters of `range` that between them take every way out of the DFA's state, death included. */
export function samples(range: regular.Range, dfa: regular.Dfa, state: number): number[] {
  const ends = (dfa.states[state]?.edges ?? []).flatMap(({ low, high }) => [low, high + 1]);
  return [range.low, ...ends.filter((end) => range.low < end && end <= range.high)];
}

/** A state of the submitted automaton and one of the expected DFA, which `text` reaches in both. */
export interface Pair {
  actual: number;
  expected: number;
  text: string;
}

/** Every pair that `next` leads to from `start`, once each, nearest first. */
export function* explore(start: Pair, next: (pair: Pair) => Pair[]): Generator<Pair> {
  const keyOf = ({ actual, expected }: Pair): string => `${actual} ${expected}`;
  const pairs = new Map([[keyOf(start), start]]);
  for (const pair of pairs.values()) {
    yield pair;
    for (const other of next(pair)) if (!pairs.has(keyOf(other))) pairs.set(keyOf(other), other);
  }
}

export function describeRule(rule: number, names: string[]): string {
  return names[rule] ? `rule ${rule} (${names[rule]})` : `rule ${rule}`;
}

export function disagreement(
  text: string,
  actual: number | null,
  expected: number | null,
  names: string[],
): string {
  const outcome = (rule: number | null): string =>
    rule === null ? "rejected" : `accepted by ${describeRule(rule, names)}`;
  return `${show(text)} should be ${outcome(expected)}, but it is ${outcome(actual)}`;
}
