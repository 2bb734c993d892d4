// Identifiers, keywords and punctuators.
//
// Keywords have no rules of their own. They are matched as words and then looked up, which keeps
// some two hundred states out of the DFA.

import {
  KEYWORDS,
  notImplemented,
  PUNCTUATORS,
  required,
  type Span,
  type Token,
} from "@dragonet/language";
import { type Problem, problem, quote } from "./problem.ts";
import { DIGRAPHS } from "./rules.ts";

const KEYWORD_TABLE = tableOf(KEYWORDS);
const PUNCTUATOR_TABLE = tableOf(PUNCTUATORS);

// biome-ignore format: a table reads better than nine lines
const PREDEFINED_NAMES = new Set([
  "__func__", "_Pragma", "__LINE__", "__FILE__", "__DATE__", "__TIME__",
  "__STDC__", "__STDC_HOSTED__", "__STDC_VERSION__",
]);

export function readWord(text: string, span: Span): Token | Problem {
  // TODO readWord
  // A keyword if the table has it, an error if it is a predefined name, or else an identifier.
  throw notImplemented("readWord");
}

export function readPunctuator(text: string, span: Span): Token {
  const punctuator = required(PUNCTUATOR_TABLE.get(DIGRAPHS.get(text) ?? text), "punctuator");
  return { kind: "punctuator", text: punctuator, span };
}

/** Looking a string up in this both tests it and narrows its type. */
function tableOf<Word extends string>(words: readonly Word[]): Map<string, Word> {
  return new Map(words.map((word) => [word, word]));
}
