// Directives. There is no preprocessor: `#include` of a standard header becomes a token, `#pragma`
// and the null directive are dropped, and the rest are refused.

import { notImplemented, required, STANDARD_HEADERS, type Token } from "@dragonet/language";
import type { Match } from "../scanner.ts";
import { type Problem, problem, quote } from "./problem.ts";
import type { Source } from "./source.ts";

/** `line` is the lexemes of one directive, from its `#`. Null means that there is nothing to keep. */
export function readDirective(line: Match[], source: Source): Token | Problem | null {
  // TODO readDirective
  // The second lexeme says which directive it is. `<stdio.h>` was scanned as five lexemes, so take
  // the text from the third to the last: blanks or comments inside the brackets spoil the name.
  throw notImplemented("readDirective");
}
