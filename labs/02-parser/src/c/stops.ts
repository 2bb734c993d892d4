// Where the C parser may resume after an error.
//
// Resuming at any token that fits would take the `b` of `f(a b)` for a new statement, and go on
// to complain of the `)`. Semicolons, braces and keywords are safer places.

import type { Token } from "@dragonet/language";

export function* stops(tokens: Token[], from: number): Generator<number> {
  // Brackets that are skipped take their contents with them.
  let depth = 0;
  for (let position = from; position < tokens.length; position++) {
    const token = tokens[position];
    if (!token) break;
    if (token.kind === "end" || (depth === 0 && isLandmark(token))) yield position;
    if (token.text === "(" || token.text === "{") depth++;
    if ((token.text === ")" || token.text === "}") && depth > 0) depth--;
  }
}

function isLandmark({ kind, text }: Token): boolean {
  return (kind === "keyword" && text !== "sizeof") || text === ";" || text === "{" || text === "}";
}
