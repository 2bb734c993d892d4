// Reads grammar files:
//
//   Sum  ::= 'number' Tail ;                 // the first rule is the start
//   Tail ::= '+' 'number' #add Tail | ε ;    // `#add` is an action; `ε` may be left out
//
// The text is cut into words first, so more notation means more words and more cases in `readBody`.

import type { Span } from "../span.ts";
import { END, type Grammar, type Production, type SchemeSymbol } from "./grammar.ts";

export class GrammarError extends Error {
  readonly span: Span;

  constructor(problem: string, span: Span) {
    super(`line ${span.line}, column ${span.column}: ${problem}`);
    this.span = span;
  }
}

interface Word {
  kind: SchemeSymbol["kind"] | "mark" | "end";
  /** Without quotes or `#`. */
  name: string;
  span: Span;
}

/** Throws a `GrammarError` at the first fault. Apply `withoutActions` for a plain grammar. */
export function readGrammar(text: string): Grammar<SchemeSymbol> {
  const { words, end } = scan(text);
  let position = 0;
  const peek = (): Word => words[position] ?? end;
  const accept = (mark: string): boolean => {
    const found = peek().kind === "mark" && peek().name === mark;
    if (found) position++;
    return found;
  };
  const readBody = (): SchemeSymbol[] => {
    const body: SchemeSymbol[] = [];
    for (;;) {
      if (accept("ε")) continue;
      const { kind, name } = peek();
      if (kind === "mark" || kind === "end") return body;
      body.push({ kind, name });
      position++;
    }
  };

  const start = peek().name;
  const productions: Production<SchemeSymbol>[] = [];
  do {
    const head = peek();
    if (head.kind !== "nonterminal") throw unexpected(head, "the name of a rule");
    position++;
    if (!accept("::=")) throw unexpected(peek(), "'::='");
    do productions.push({ head: head.name, body: readBody() });
    while (accept("|"));
    if (!accept(";")) throw unexpected(peek(), `';' to end the rule for ${head.name}`);
  } while (peek().kind !== "end");

  const nonterminals = new Set(productions.map(({ head }) => head));
  const unknown = words.find(({ kind, name }) => kind === "nonterminal" && !nonterminals.has(name));
  if (unknown) {
    throw new GrammarError(`${unknown.name} has no rule; a terminal needs quotes`, unknown.span);
  }
  return { start, nonterminals: [...nonterminals], productions };
}

function unexpected({ kind, name, span }: Word, wanted: string): GrammarError {
  const found = kind === "end" ? "the end of the file" : `'${name}'`;
  return new GrammarError(`expected ${wanted}, but found ${found}`, span);
}

function scan(text: string): { words: Word[]; end: Word } {
  const pattern = /(\r\n|\r|\n)|([^\S\r\n]+|\/\/.*)|'(?:[^'\\\r\n]|\\.)*'|#?[A-Za-z_]\w*|::=|./gu;
  const words: Word[] = [];
  let line = 1;
  let lineStart = 0;
  const spanOf = (start: number, end: number): Span => {
    return { start, end, line, column: start - lineStart + 1 };
  };
  for (const { 0: piece, 1: newline, 2: blank, index } of text.matchAll(pattern)) {
    if (newline) {
      line++;
      lineStart = index + piece.length;
    } else if (!blank) words.push(wordOf(piece, spanOf(index, index + piece.length)));
  }
  return { words, end: { kind: "end", name: "", span: spanOf(text.length, text.length) } };
}

function wordOf(piece: string, span: Span): Word {
  if (["::=", "|", ";", "ε"].includes(piece)) return { kind: "mark", name: piece, span };
  if (/^[A-Za-z_]/.test(piece)) return { kind: "nonterminal", name: piece, span };
  if (/^#./.test(piece)) return { kind: "action", name: piece.slice(1), span };
  if (piece === "'") throw new GrammarError("this terminal has no closing quote", span);
  if (!piece.startsWith("'")) {
    throw new GrammarError(`'${piece}' is not part of BNF; a terminal needs quotes`, span);
  }
  const name = piece.slice(1, -1).replace(/\\(.)/g, "$1");
  if (name === "") throw new GrammarError("a terminal cannot be empty; write ε", span);
  if (name === END) throw new GrammarError(`'${END}' is kept for the end of the input`, span);
  return { kind: "terminal", name, span };
}
