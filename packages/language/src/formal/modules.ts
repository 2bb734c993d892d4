// Grammar modules: what the first three parts of lab 11 take and return.
// `docs/grammar-modules.md` describes the notation.

import type { Span } from "../span.ts";
import type { CharacterSet } from "./ebnf.ts";
import type { Casing } from "./front-end.ts";
import type { Grammar } from "./grammar.ts";

/** `M.X`. */
export interface Qualified {
  module: string;
  name: string;
}

/** A `space` is a nonterminal for white space that was inserted rather than written. */
export interface Name extends Qualified {
  kind: "nonterminal" | "space";
  span: Span;
}

export interface Terminal {
  kind: "terminal";
  name: string;
  casing: Casing;
}

export type Leaf = Name | Terminal | ({ kind: "characters" } & CharacterSet);

/** Brackets stay inside a body, so that they are cloned and deleted with it. */
export type Element = Leaf | { kind: "group" | "option" | "repetition"; alternatives: Body[] };

export type Body = Element[];

export interface Production {
  head: Qualified;
  body: Body;
}

export interface Import {
  head: Qualified;
  /** `<-`, `<=` and `<=*`. */
  mode: "reference" | "clone" | "recursive";
  source: Qualified;
  span: Span;
}

/** Every name in a module's own productions and deleters is already qualified with its name. */
export interface Module {
  name: string;
  span: Span;
  /** `%whitespace W <- L.V`, whose mode is always `reference`. */
  whitespace: Import | null;
  productions: Production[];
  imports: Import[];
  deleters: (Production & { span: Span })[];
}

export interface Specification {
  /** Its module is the main one. */
  start: Name;
  modules: Module[];
}

export type Flattened =
  | { kind: "grammar"; grammar: Grammar }
  /** Each name imports the next, and the last imports the first. */
  | { kind: "cycle"; path: Qualified[] };
