// The subset construction: from an NFA to a DFA that accepts the same strings by the same rules.
//
// A DFA state stands for the set of NFA states that the input so far could have reached. Only the
// sets that some input does reach are built. The empty set is left out: it is the missing edge.

import { notImplemented, type regular, required } from "@dragonet/language";

/** NFA states in increasing order, so that equal sets have equal `join()`s. */
type StateSet = number[];

/** The NFA states that the characters of a range lead to, before any ε-edge is followed. */
interface Move extends regular.Range {
  targets: number[];
}

export function buildDfa(nfa: regular.Nfa): regular.Dfa {
  // TODO buildDfa
  // Number each set the first time that you meet it, starting with the closure of the NFA's start.
  // Work through the sets in that order: each move's closure is the target of one edge.
  throw notImplemented("buildDfa");
}

/** The seeds, and every state that they reach by ε-edges alone. */
export function closure(nfa: regular.Nfa, seeds: number[]): StateSet {
  // TODO closure
  // A graph search. ε-edges can form cycles, so visit each state once.
  throw notImplemented("closure");
}

/** What the set does on each character, as ranges that do not overlap. */
function moves(nfa: regular.Nfa, set: StateSet): Move[] {
  // TODO moves
  // The edges out of the set may overlap, as [a-z] and "i" do. Cut the alphabet at every `low` and
  // just after every `high`: between two cuts, all characters follow the same edges.
  throw notImplemented("moves");
}

function winningRule(nfa: regular.Nfa, set: StateSet): number | null {
  // TODO winningRule
  // Of the rules that the set's states accept, the earliest wins. Rule 0 is a rule like any other.
  throw notImplemented("winningRule");
}

function stateAt(nfa: regular.Nfa, index: number): regular.NfaState {
  return required(nfa.states[index], "NFA state");
}
