// Cases for the driver: a grammar with actions, and these comments.
//
//   // input: a , ^^ .       the tokens, with spaces between; `^^` stands before each error
//   // greedy: ElsePart else a declared conflict
//   // expect: 2             one line for each string of the result

import { type CaseFile, commentsLabelled, preparer } from "@dragonet/harness/lab";
import { drivers, type Word } from "@dragonet/labs/02-parser/driver";
import { driverPart, recoveryPart } from "@dragonet/labs/02-parser/lab";
import { cfg, readGrammar, required } from "@dragonet/language";
import { translate } from "../src/index.ts";
import { firstMismatch } from "./earley.ts";
import { expectations, usefulGrammar, wordsOf } from "./grammars.ts";

const ERROR_MARK = "^^";

export interface SchemeCase {
  scheme: cfg.Scheme;
  words: Word[];
  /** The positions of the errors. */
  marked: number[];
}

export function readSchemeCase(file: CaseFile): SchemeCase {
  const greedy = commentsLabelled("greedy", file).map(({ text }) => {
    const [nonterminal = "", terminal = ""] = wordsOf(text);
    return { nonterminal, terminal };
  });
  const scheme = { ...readGrammar(file.text), greedy };
  const symbols = scheme.productions.flatMap(({ body }) => body);
  const terminals = new Set(symbols.flatMap(({ kind, name }) => (kind === "terminal" ? name : [])));
  const words: Word[] = [];
  const marked: number[] = [];
  for (const text of commentsLabelled("input", file).flatMap((line) => wordsOf(line.text))) {
    if (text === ERROR_MARK) marked.push(words.length);
    else words.push({ terminal: terminals.has(text) ? text : classOf(text), text });
  }
  return { scheme, words, marked };
}

function classOf(text: string): string {
  if (/^\d/.test(text)) return "number";
  return /^[a-z]/i.test(text) ? "id" : text;
}

function confirmSame(what: string, stated: unknown[], found: unknown[]): void {
  const [one, other] = [JSON.stringify(stated), JSON.stringify(found)];
  if (one !== other) throw new Error(`expected ${what} ${one}, but the reference gives ${other}`);
}

const driverPreparer = preparer(driverPart, (file) => {
  const { scheme, words } = readSchemeCase(file);
  const expected = drivers.driver(translate, scheme, words);
  confirmSame("the errors", [], expected.errors);
  confirmSame("the result", expectations(file), expected.result);
  return { args: [scheme, words], expected };
});

const recoveryPreparer = preparer(recoveryPart, (file) => {
  const { scheme, words, marked } = readSchemeCase(file);
  const positions = drivers.recovery(translate, scheme, words).errors.map((at) => at.position);
  const reported = marked.slice(0, cfg.MAX_ERRORS);
  confirmSame("errors at", reported, positions);
  const input = words.map(({ terminal }) => terminal);
  const first = required(firstMismatch(usefulGrammar(file.text), input), "error in the input");
  const tokens = words.map(({ text }) => text);
  return { args: [scheme, words], expected: { first, later: reported.slice(1), tokens } };
});

export const schemePreparers = [driverPreparer, recoveryPreparer];
