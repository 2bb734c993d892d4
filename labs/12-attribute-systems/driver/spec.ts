// A case's aspects and tree as plain data. Expressions and trees are those of lab 5's cases.

import type { ags } from "@dragonet/language";
import type { Datum, OccurrenceSpec, RuleSpec, TreeSpec } from "../../05-attributes/driver/spec.ts";

export interface AttributeSpec {
  name: string;
  kind: "inherited" | "synthesized" | "chained" | "self";
  copy: boolean;
  /** `combine` reads the two values, in order. */
  use: { combine: RuleSpec["term"]; unit: Datum } | null;
}

export interface ProductionSpec {
  name: string;
  symbol: string;
  children: ags.Child[];
  /** Each node has one field, `$`. This is the attribute that may be copied from it, if any. */
  field: string | null;
}

export type DefinitionSpec =
  /** A wrapper's rule calls the value that it wraps `it`. */
  | { kind: "rule" | "override" | "augment" | "around-in" | "around-out"; rule: RuleSpec }
  | { kind: "unique"; local: OccurrenceSpec; counter: string }
  | { kind: "macro"; pattern: TreeSpec }
  /** Makes a term: `tree`, unless `choice.test` is 0. A target that is a child means its tree. */
  | {
      kind: "build";
      target: OccurrenceSpec;
      tree: TreeSpec;
      choice: { test: string; otherwise: TreeSpec } | null;
    }
  | { kind: "action"; traversal: string; rule: RuleSpec };

export interface AspectSpec {
  name: string;
  /** Earlier aspects. Those that no aspect includes are merged as `all`. */
  includes: string[];
  declares: [attribute: string, symbol: string][];
  sections: { production: string; definitions: DefinitionSpec[] }[];
}

export interface SystemSpec {
  attributes: AttributeSpec[];
  productions: ProductionSpec[];
  traversals: Pick<ags.Traversal, "name" | "order" | "direction">[];
  aspects: AspectSpec[];
  tree: TreeSpec | null;
}

/** Sets that grow until each of `constraints` holds. */
export interface IterationSpec {
  sets: [name: string, items: number[]][];
  constraints: [subset: string, superset: string][];
  bound: number;
  /** A round fails if it leaves this set larger than this. */
  limit: [name: string, size: number] | null;
}
