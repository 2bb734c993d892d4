// Lines as the preprocessor sees them. Every token remembers where it was written, so an error in
// an expansion can point at the macro's body or at its argument, whichever is to blame.

import { linesOf, type Origin, type Place, type Source } from "../program.ts";

export interface Token {
  readonly text: string;
  readonly place: Place;
  readonly column: number;
  /** Whether there was space before it. */
  readonly spaced: boolean;
}

export interface Line extends Origin {
  readonly tokens: readonly Token[];
}

/** A string, a character, a comment, a word, or any other mark. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'(?:\\.|[^'\\])'|#.*|%?[\w.$\p{L}]+|\S/gsu;

export function* tokenize(source: Source): Generator<Line> {
  for (const [index, text] of linesOf(source).entries()) {
    const place = { source, line: index + 1 };
    const tokens: Token[] = [];
    let end = -1;
    for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
      if (token.startsWith("#")) break;
      tokens.push({ text: token, place, column: start + 1, spaced: start !== end });
      end = start + token.length;
    }
    if (tokens.length > 0) yield { tokens, site: place, body: undefined };
  }
}

export function lineText({ tokens }: Line): string {
  return tokens.map(({ text, spaced }) => (spaced ? ` ${text}` : text)).join("");
}

/** Where a column of `lineText` was written. */
export function writtenAt({ tokens, site }: Line, column: number): Place & { column: number } {
  let end = 1;
  for (const token of tokens) {
    const start = end + Number(token.spaced);
    end = start + token.text.length;
    if (column < end || token === tokens.at(-1)) return { ...token.place, column: token.column };
  }
  return { ...site, column: 1 };
}

/** How many tokens the `name:` pairs at the start of a line take. */
export function labelsEnd(tokens: readonly Token[]): number {
  let end = 0;
  while (tokens[end + 1]?.text === ":") end += 2;
  return end;
}

/** A macro's parameters or arguments, which brackets may surround and commas or spaces divide. */
export function splitList(tokens: readonly Token[]): Token[][] {
  const bracketed = tokens[0]?.text === "(" && tokens.at(-1)?.text === ")";
  const items: Token[][] = [];
  let item: Token[] | undefined;
  for (const token of bracketed ? tokens.slice(1, -1) : tokens) {
    if (token.text === "," || token.spaced) item = undefined;
    if (token.text === ",") continue;
    if (item === undefined) {
      item = [];
      items.push(item);
    }
    item.push(token);
  }
  return items;
}
