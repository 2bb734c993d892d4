// The steps of a stage, as plain data for the playground to show.

import type { cfg, Span, Token, typed } from "@dragonet/language";

/** What `labs/NN-name/trace.ts` may export, to let the playground step through its stage. */
export interface Tracers {
  traceParse(tokens: Token[]): ParseTrace;
  traceAttributes(program: typed.Program, aspect: string, method: string): AttributeTrace;
}

export interface ParseTrace {
  start: string;
  /** Each takes the top symbol off the stack, but for an error, which is the last. */
  moves: ParseMove[];
}

/** `position` is the look-ahead's, and `terminal` is what the parser took it for. */
export type ParseMove = { position: number; terminal: string } & (
  | { kind: "expand"; body: cfg.SchemeSymbol[] }
  | { kind: "match" }
  /** The attribute stack loses all but its first `kept` values, and gains `pushed`. */
  | { kind: "action"; kept: number; pushed: string[] }
  | { kind: "error" }
);

export interface AttributeTrace {
  /** What could have been asked for. An unknown name means the first. */
  aspects: string[];
  methods: string[];
  /** Children before their parents. */
  nodes: { label: string; children: number[]; span: Span | null }[];
  /** The rules, in the order that the evaluator ran them. */
  steps: { target: AttributeValue; direction: string; reads: AttributeValue[] }[];
}

export interface AttributeValue {
  node: number;
  attribute: string;
  value: string;
}
