// The scanner. A DFA finds tokens, blanks and the openers of comments, by longest match. The rest of
// a comment is read by counting, since no DFA can match brackets.

import { notImplemented } from "@dragonet/language";
import type { Comment, Lexeme, Problem, ScannerTables, Span, Token } from "./tables.ts";
import { convert } from "./values.ts";

export interface Scanned {
  tokens: Token[];
  problems: Problem[];
}

export function scan(tables: ScannerTables, text: string): Scanned {
  const { tokens, problems }: Scanned = { tokens: [], problems: [] };
  const hopeless = new Set<number>();
  let stray: Span | undefined;
  for (let start = 0; start < text.length; ) {
    const { lexeme, end } = longestMatch(tables, text, start, hopeless);
    const span = { start, end };
    start = end;
    if (!lexeme) {
      if (stray?.end === span.start) stray.end = end;
      else {
        stray = span;
        problems.push({ message: "no token starts here", span });
      }
    } else if (lexeme.kind === "comment") {
      const after = endOfComment(lexeme, text, end);
      if (after === null) problems.push({ message: "this comment is never closed", span });
      start = after ?? text.length;
    } else if (lexeme.kind === "token") {
      const matched = text.slice(span.start, end);
      const value = lexeme.conversions.length > 0 ? convert(matched, lexeme.conversions) : matched;
      const bad = Number.isNaN(value);
      if (bad) problems.push({ message: "this number has a bad digit, or is too large", span });
      tokens.push({ kind: lexeme.terminal, text: matched, value: bad ? 0 : value, span });
    }
  }
  return { tokens, problems };
}

/** Where scanning goes on, given the offset after the opener. Null if the comment never closes. */
function endOfComment(comment: Comment, text: string, from: number): number | null {
  // TODO endOfComment
  // Count the depth. At each place try the closers, longest first, and then the opener if the
  // comment nests. The closer "\n" is left unread, and the end of the text counts as one.
  throw notImplemented("endOfComment");
}

/** `hopeless` holds the pairs of offset and state that led nowhere, which keeps scanning linear. */
function longestMatch(
  { states, lexemes, start }: ScannerTables,
  text: string,
  from: number,
  hopeless: Set<number>,
): { lexeme: Lexeme | undefined; end: number } {
  let lexeme: Lexeme | undefined;
  let end = from + 1;
  const overshoot: number[] = [];
  for (let at = from, state = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const edge = states[state]?.edges.find(({ low, high }) => low <= code && code <= high);
    if (!edge) break;
    state = edge.to;
    const pair = at * states.length + state;
    if (hopeless.has(pair)) break;
    const accepted = lexemes[states[state]?.accepts ?? lexemes.length];
    if (accepted) {
      lexeme = accepted;
      end = at + 1;
      overshoot.length = 0;
    } else overshoot.push(pair);
  }
  for (const pair of overshoot) hopeless.add(pair);
  return { lexeme, end };
}
