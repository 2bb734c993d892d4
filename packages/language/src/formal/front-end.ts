// The description of a language from which lab 11 generates a front end.
// `docs/grammar-generator.md` describes the notation.

import type { Span } from "../span.ts";
import type { File } from "./ebnf.ts";

/** How a keyword may be written: as in the grammar, in any mixture of cases, or all in one case. */
export type Casing = "exact" | "any" | "unmixed";

export interface Comment {
  opener: string;
  closers: string[];
  nested: boolean;
}

/** One step on the way from a token's text to its value. */
export type Conversion =
  | { kind: "drop"; characters: string }
  | { kind: "lower" | "quoted" | "escaped" | "real" }
  | { kind: "integer"; radix: number }
  | { kind: "based"; separator: string };

/** The rule of this name, and those that it uses, describe characters and not tokens. */
export interface TokenDefinition {
  name: string;
  conversions: Conversion[];
  span: Span;
}

export interface Description extends File {
  /** On a tie, the earlier wins. */
  tokens: TokenDefinition[];
  comments: Comment[];
  keywords: Casing;
}
