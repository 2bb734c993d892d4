// A case's grammar and tree as plain data, which is all that can enter the sandbox.

import type { ag } from "@dragonet/language";

/** A number, a word, or a sorted set of words. Truth is 1 or 0. */
export type Datum = number | string | string[];

export interface OccurrenceSpec {
  child: string | null;
  attribute: string;
}

export const FUNCTIONS = ["+", "-", "*", "pow", "min", "max", "if", "has", "add", "union"] as const;

export type Term =
  | { kind: "literal"; value: Datum }
  /** The datum of the production's node. */
  | { kind: "data" }
  /** One of the rule's `reads`. */
  | { kind: "input"; index: number }
  | { kind: "call"; name: (typeof FUNCTIONS)[number]; operands: Term[] };

export interface RuleSpec {
  target: OccurrenceSpec;
  reads: OccurrenceSpec[];
  term: Term;
}

export interface ProductionSpec {
  name: string;
  symbol: string;
  children: [name: string, symbol: string][];
  rules: RuleSpec[];
}

export interface GrammarSpec {
  attributes: { name: string; direction: ag.Direction; owners: string[] }[];
  productions: ProductionSpec[];
}

export type TreeSpec =
  | { kind: "node"; production: string; data: Datum; children: TreeSpec[] }
  /** `core`, put in the hole of `layer`, and that again in the hole, `times` times in all. */
  | { kind: "repeat"; times: number; layer: TreeSpec; core: TreeSpec }
  | { kind: "hole" };

/** An attribute of the node that a list of child names leads to from the root. */
export interface GoalSpec {
  path: string[];
  attribute: string;
}
