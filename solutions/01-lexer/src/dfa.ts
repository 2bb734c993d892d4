// The subset construction: from an NFA to a DFA that accepts the same strings by the same rules.
//
// A DFA state stands for the set of NFA states that the input so far could have reached. Only the
// sets that some input does reach are built. The empty set is left out: it is the missing edge.

import { type regular, required } from "@dragonet/language";

/** NFA states in increasing order, so that equal sets have equal `join()`s. */
type StateSet = number[];

/** The NFA states that the characters of a range lead to, before any ε-edge is followed. */
interface Move extends regular.Range {
  targets: number[];
}

export function buildDfa(nfa: regular.Nfa): regular.Dfa {
  // #region task buildDfa
  // Number each set the first time that you meet it, starting with the closure of the NFA's start.
  // Work through the sets in that order: each move's closure is the target of one edge.
  const sets: StateSet[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (seeds: number[]): number => {
    // Many moves have the same targets, so those are remembered too, to save their closure.
    const seedKey = seeds.join();
    const known = numbers.get(seedKey);
    if (known !== undefined) return known;
    const set = closure(nfa, seeds);
    const key = set.join();
    const number = numbers.get(key) ?? sets.push(set) - 1;
    numbers.set(key, number).set(seedKey, number);
    return number;
  };

  const start = numberOf([nfa.start]);
  const states: regular.DfaState[] = [];
  // The loop also visits the sets that it adds.
  for (const set of sets) {
    const edges = moves(nfa, set).map(({ low, high, targets }) => ({
      low,
      high,
      to: numberOf(targets),
    }));
    states.push({ edges, accepts: winningRule(nfa, set) });
  }
  return { start, states };
  // #endregion
}

/** The seeds, and every state that they reach by ε-edges alone. */
export function closure(nfa: regular.Nfa, seeds: number[]): StateSet {
  // #region task closure
  // A graph search. ε-edges can form cycles, so visit each state once.
  const reached = new Set(seeds);
  reached.forEach((state) => {
    for (const next of stateAt(nfa, state).epsilon) reached.add(next);
  });
  return [...reached].sort((a, b) => a - b);
  // #endregion
}

/** What the set does on each character, as ranges that do not overlap. */
function moves(nfa: regular.Nfa, set: StateSet): Move[] {
  // #region task moves
  // The edges out of the set may overlap, as [a-z] and "i" do. Cut the alphabet at every `low` and
  // just after every `high`: between two cuts, all characters follow the same edges.
  const edges = set.flatMap((state) => stateAt(nfa, state).edges);
  const cuts = new Set<number>();
  for (const { low, high } of edges) cuts.add(low).add(high + 1);
  const found: Move[] = [];
  let low = 0;
  for (const cut of Int32Array.from(cuts).sort()) {
    const targets = edges.filter((edge) => edge.low <= low && low <= edge.high).map(({ to }) => to);
    if (low < cut && targets.length > 0) found.push({ low, high: cut - 1, targets });
    low = cut;
  }
  return found;
  // #endregion
}

function winningRule(nfa: regular.Nfa, set: StateSet): number | null {
  // #region task winningRule
  // Of the rules that the set's states accept, the earliest wins. Rule 0 is a rule like any other.
  let winner: number | null = null;
  for (const state of set) {
    const { accepts } = stateAt(nfa, state);
    if (accepts !== null && (winner === null || accepts < winner)) winner = accepts;
  }
  return winner;
  // #endregion
}

function stateAt(nfa: regular.Nfa, index: number): regular.NfaState {
  return required(nfa.states[index], "NFA state");
}
