// A grammar file as it was written, with its brackets and the place of everything in it.
// `docs/grammar-tools.md` describes the notation.

import type { Span } from "../span.ts";
import type { PrecedenceLevel, SchemeSymbol } from "./grammar.ts";

export interface File {
  /** The first is the start. Several may have one name. */
  rules: [Rule, ...Rule[]];
  /** Loosest first. */
  precedence: PrecedenceLevel[];
}

export interface Rule {
  name: string;
  span: Span;
  alternatives: Alternative[];
}

/** No items is ε. The span is that of its first word. */
export interface Alternative {
  items: Item[];
  span: Span;
}

export type Item = (SchemeSymbol & { span: Span }) | Bracket;

/** `( )`, `[ ]` or `{ }`. The span is that of the opening bracket. */
export interface Bracket {
  kind: "group" | "option" | "repetition";
  /** For a group that was written as `'a'..'z'` or with `~`. */
  characters?: CharacterSet;
  alternatives: Alternative[];
  span: Span;
}

/** Any one of the members, or if it is negated, any one character but those. */
export interface CharacterSet {
  negated: boolean;
  members: string[];
}
