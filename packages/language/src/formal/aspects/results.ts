// What lab 12's checks and planners return. Attributes go by name, so all of it is plain data.

export interface Problem {
  kind:
    | "missing"
    | "duplicate"
    | "no-original"
    | "wrong-direction"
    | "unknown-child"
    | "unknown-attribute"
    | "name-clash"
    | "recursive-macro";
  /** Null for two attributes of one name. */
  production: string | null;
  /** As `placeName` gives it, or null if the whole production is at fault. */
  place: string | null;
  /** For each aspect concerned, the names from the whole grammar down to it. */
  trails: string[][];
}

/** `to` depends on `from`. */
export type Dependency = [from: string, to: string];

/** Occurrences of one production, such as `left.env`. Each reads the next, and the last the first. */
export interface Loop {
  production: string;
  path: string[];
}

export interface Summary {
  /** For each nonterminal, every inherited → synthesized dependency that merging finds. */
  graphs: [symbol: string, graph: Dependency[]][];
  /** Null if the grammar is absolutely non-circular. */
  loop: Loop | null;
}

/** A tree with a cycle. */
export interface Witness {
  /** Children before their parents, so the root is last. */
  nodes: { production: string; children: number[] }[];
  /** Each instance reads the next, and the last reads the first. */
  path: { node: number; attribute: string }[];
}

/** Asks an ordered plan to put `before` in the same group as `after`, or an earlier one. */
export interface Ordering {
  symbol: string;
  before: string;
  after: string;
}

export type Step =
  | { kind: "rule"; child: string | null; attribute: string }
  | { kind: "visit"; child: string; visit: number };

/** One stay at a node: the parent gives `inherited`, and gets `synthesized`. */
export interface PlannedVisit {
  symbol: string;
  /** The visit that the node has had just before, which comes earlier in the list. */
  after: number | null;
  inherited: string[];
  synthesized: string[];
  /** One for each production of the symbol. */
  bodies: { production: string; steps: Step[] }[];
}

export interface Plan {
  kind: "plan";
  visits: PlannedVisit[];
  /** The root inherits nothing, so it has this one visit. */
  start: number;
}

export type Planning = Plan | { kind: "refused"; loop: Loop };
