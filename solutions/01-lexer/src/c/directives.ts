// Directives. There is no preprocessor: `#include` of a standard header becomes a token, `#pragma`
// and the null directive are dropped, and the rest are refused.

import { required, STANDARD_HEADERS, type Token } from "@dragonet/language";
import type { Match } from "../scanner.ts";
import { type Problem, problem, quote } from "./problem.ts";
import type { Source } from "./source.ts";

/** `line` is the lexemes of one directive, from its `#`. Null means that there is nothing to keep. */
export function readDirective(line: Match[], source: Source): Token | Problem | null {
  // #region task readDirective
  // The second lexeme says which directive it is. `<stdio.h>` was scanned as five lexemes, so take
  // the text from the third to the last: blanks or comments inside the brackets spoil the name.
  const [hash, keyword, operand] = line;
  if (!hash || !keyword) return null;
  const name = source.text.slice(keyword.start, keyword.end);
  if (name === "pragma") return null;
  if (name !== "include") {
    return problem("unsupported-directive", `the directive ${quote(`#${name}`)} is not supported`);
  }
  const { end } = required(line.at(-1), "lexeme");
  const written = source.text.slice(operand?.start ?? end, end);
  const header = STANDARD_HEADERS.find((header) => written === `<${header}>`);
  if (header === undefined) {
    const found = written === "" ? "nothing" : quote(written.replace(/\s+/g, " "));
    const message = `'#include' takes one standard header, such as <stdio.h>, but has ${found}`;
    return problem("unsupported-include", message);
  }
  const text = source.text.slice(hash.start, end);
  return { kind: "include", text, header, span: source.span(hash.start, end) };
  // #endregion
}
