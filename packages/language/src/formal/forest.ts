// What a general parser works out: its look-ahead tests, its verdict, and every tree at once.
//
// Positions lie between tokens and count from 0, so `from` 2 `to` 5 covers three tokens. Every
// list is in any order.

/** The look-aheads with which a parser may go on from before symbol `dot` of a production. */
export interface Guide {
  production: number;
  dot: number;
  terminals: string[];
}

export interface Stats {
  /** Of the graph-structured stack, with the two nodes and the edge that it starts with. */
  nodes: number;
  edges: number;
  descriptors: number;
}

export interface Recognition {
  accepted: boolean;
  /** The most tokens that any attempt matched. If the input is refused, the next is at fault. */
  matched: number;
  stats: Stats;
}

/**
 * A shared packed forest. A node is known by its label and extent, so it needs no id, and no two
 * have the same. It holds only what is part of some tree of the whole input.
 */
export type Forest = Node[];

export type Node = SymbolNode | PrefixNode;

/** A nonterminal derives these tokens, by each of these productions. */
export interface SymbolNode {
  kind: "symbol";
  nonterminal: string;
  from: number;
  to: number;
  productions: number[];
}

/** The first `dot` symbols of a production, which are at least one, derive these tokens. */
export interface PrefixNode {
  kind: "prefix";
  production: number;
  dot: number;
  from: number;
  to: number;
  /** Each position at which the last of those symbols can begin. */
  splits: number[];
}

/** One way to divide a nonterminal's tokens: where each symbol of the production begins. */
export interface Reading {
  production: number;
  starts: number[];
}

export interface Ambiguity {
  nonterminal: string;
  from: number;
  to: number;
  /** Any two that differ. */
  readings: [Reading, Reading];
}
