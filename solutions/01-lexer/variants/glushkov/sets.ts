// Running an NFA on a set of states at once.

import type { regular } from "@dragonet/language";

export function closed(nfa: regular.Nfa, seeds: number[]): number[] {
  const set = new Set(seeds);
  for (const state of set) for (const to of nfa.states[state]?.epsilon ?? []) set.add(to);
  return [...set].sort((a, b) => b - a);
}

export function after(nfa: regular.Nfa, set: number[], character: number): number[] {
  const edges = set.flatMap((state) => nfa.states[state]?.edges ?? []);
  const taken = edges.filter(({ low, high }) => low <= character && character <= high);
  return closed(
    nfa,
    taken.map(({ to }) => to),
  );
}

export function winner(nfa: regular.Nfa, set: number[]): number | null {
  const rules = set.flatMap((state) => nfa.states[state]?.accepts ?? []);
  return rules.sort((a, b) => a - b)[0] ?? null;
}
