// Sets of characters in a grammar file: `'a'..'z'`, `~'"'` and `~( '{' | '0'..'9' )`.
//
// A set is read as a group of terminals, so that every tool can use it. The group of a `~` lists
// only plain characters. A tool that reads text looks at the set itself.

import type * as ebnf from "./ebnf.ts";
import { END } from "./grammar.ts";
import { GrammarError, type Words } from "./grammar-words.ts";

const MAX_RANGE = 256;

/** Printable ASCII, the tab and the ends of lines. */
export const PLAIN_CHARACTERS: readonly string[] = ["\t", "\n", "\r", ...between(0x20, 0x7e)];

function between(low: number, high: number): string[] {
  return Array.from({ length: high - low + 1 }, (_, offset) => String.fromCharCode(low + offset));
}

// Set ::= Range | '~' ( Members | '(' Members { '|' Members } ')' )
export function readCharacters(words: Words): ebnf.Bracket | null {
  const { kind, span } = words.peek();
  const isRange =
    kind === "terminal" && words.peek(1).kind === "mark" && words.peek(1).name === "..";
  const negated = words.accept("~");
  if (!negated && !isRange) return null;

  const bracketed = negated && words.accept("(");
  const members = new Set(readMembers(words));
  while (bracketed && words.accept("|")) for (const one of readMembers(words)) members.add(one);
  if (bracketed) words.expect(")", "to close the set");
  if (negated && [...members].some((member) => !PLAIN_CHARACTERS.includes(member))) {
    throw new GrammarError("~ can leave out only printable ASCII, \\t, \\n and \\r", span);
  }
  const listed = negated ? PLAIN_CHARACTERS.filter((one) => !members.has(one)) : [...members];
  const alternatives = listed
    .filter((name) => name !== END)
    .map((name): ebnf.Alternative => ({ items: [{ kind: "terminal", name, span }], span }));
  return { kind: "group", characters: { negated, members: [...members] }, alternatives, span };
}

// Members ::= character [ '..' character ]
function readMembers(words: Words): string[] {
  const { span } = words.peek();
  const low = readCharacter(words);
  const high = words.accept("..") ? readCharacter(words) : low;
  if (high < low) throw new GrammarError("this range runs backwards", span);
  if (high - low >= MAX_RANGE) {
    throw new GrammarError(`a range may have ${MAX_RANGE} characters`, span);
  }
  return between(low, high);
}

function readCharacter(words: Words): number {
  const { kind, name } = words.peek();
  if (kind !== "terminal" || name.length !== 1) throw words.unexpected("one character in quotes");
  return words.next().name.charCodeAt(0);
}
