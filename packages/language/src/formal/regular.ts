// Regular definitions, automata and lexemes: what the parts of lab 1 take and return.
//
// A character is a UTF-16 code unit, from 0 to 0xffff. Edges carry ranges of characters, so that
// "anything but a quote" is two edges and not 65,535.

import type { Span } from "../span.ts";

/** Both ends are included. */
export interface Range {
  low: number;
  high: number;
}

export type Regex =
  /** Any one character in the ranges, which are sorted and do not overlap. */
  | { kind: "class"; ranges: Range[] }
  /** Stands for the pattern of an earlier definition. */
  | { kind: "name"; name: string }
  /** A sequence of no items is ε, which matches the empty string. */
  | { kind: "sequence"; items: Regex[] }
  | { kind: "choice"; options: Regex[] }
  | { kind: "star" | "plus" | "optional"; body: Regex };

export interface Definition {
  name: string;
  pattern: Regex;
}

export interface Rule extends Definition {
  /** The scanner matches it like any other rule, and then drops the lexeme. */
  skip: boolean;
}

export interface Spec {
  definitions: Definition[];
  /** When several rules match a string, the first of them wins. */
  rules: Rule[];
}

/** `to`, like every state number, is an index into `states`. */
export interface Edge extends Range {
  to: number;
}

export interface DfaState {
  edges: Edge[];
  /** The index of a rule, or null if the state does not accept. */
  accepts: number | null;
}

export interface NfaState extends DfaState {
  /** The states that it reaches without reading a character. */
  epsilon: number[];
}

export interface Nfa {
  start: number;
  states: NfaState[];
}

/** No two edges of a state overlap. A character with no edge rejects the string. */
export interface Dfa {
  start: number;
  states: DfaState[];
}

export interface Lexeme {
  /** The name of the rule, or null for a run of characters at which no rule matches. */
  rule: string | null;
  text: string;
  span: Span;
}
