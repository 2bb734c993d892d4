// Cuts a grammar file into words, and steps through them. More notation starts with more words.

import type { Span } from "../span.ts";
import { ESCAPES } from "./escapes.ts";
import { END, type SchemeSymbol } from "./grammar.ts";

export class GrammarError extends Error {
  /** The message without its place. */
  readonly problem: string;
  readonly span: Span;

  constructor(problem: string, span: Span) {
    super(`line ${span.line}, column ${span.column}: ${problem}`);
    this.problem = problem;
    this.span = span;
  }
}

export interface Word {
  kind: SchemeSymbol["kind"] | "declaration" | "mark" | "end";
  /** Without quotes, `#` or `%`. */
  name: string;
  span: Span;
}

/** Each is read as a group with up to hundreds of alternatives. */
const MAX_SETS = 2000;

const MODULE_MARKS = ["<-", "<=", "<=*", ":/="];
const MARKS = ["::=", "|", ";", "ε", "(", ")", "[", "]", "{", "}", "..", "~", ...MODULE_MARKS];

const PIECES = [
  /(\r\n|\r|\n)/,
  /([^\S\r\n]+|\/\/[^\r\n]*)/,
  /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/,
  /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/,
  // The quote in E' is a prime. The one in E'+' starts a terminal.
  /[#%]?[\p{L}_][\p{L}\p{M}\d_]*(?:\.[\p{L}_][\p{L}\p{M}\d_]*)?(?:'+(?=[\s;|)\]}]|::=|$))?/u,
  /::=|->|:=|:\/=|<-|<=\*?|\.\.|./,
];

/** What people write for a mark of the notation, and word processors make of one. */
const MISTAKEN: [string[], string][] = [
  [["->", "→", ":=", "=", ":"], "write ::= after the name of a rule, and quote a terminal"],
  [["*", "+", "?"], "write { } to repeat and [ ] for an option, and quote a terminal"],
  [["‘", "’", "“", "”"], "a terminal takes straight quotes"],
  [["ϵ", "λ"], "write ε, or nothing, for an empty alternative"],
];

export class Words {
  private readonly words: Word[] = [];
  private readonly end: Word;
  private position = 0;

  /** `reserved` is the terminal that the file may not mention. */
  constructor(text: string, reserved: string | null = END) {
    const pattern = new RegExp(PIECES.map(({ source }) => source).join("|"), "gu");
    let line = 1;
    let lineStart = 0;
    const spanOf = (start: number, end: number): Span => {
      return { start, end, line, column: start - lineStart + 1 };
    };
    for (const { 0: piece, 1: newline, 2: blank, index } of text.matchAll(pattern)) {
      if (newline) {
        line++;
        lineStart = index + piece.length;
      } else if (!blank) this.words.push(wordOf(piece, spanOf(index, index + piece.length)));
    }
    const clash = this.words.find(({ kind, name }) => kind === "terminal" && name === reserved);
    if (clash) throw new GrammarError(`'${reserved}' is kept for the end of the input`, clash.span);
    const sets = this.words.filter(({ kind, name }) => kind === "mark" && /^(~|\.\.)$/.test(name));
    const extra = sets[MAX_SETS];
    if (extra) throw new GrammarError(`a file may have ${MAX_SETS} ranges and ~ sets`, extra.span);
    this.end = { kind: "end", name: "", span: spanOf(text.length, text.length) };
  }

  peek(ahead = 0): Word {
    return this.words[this.position + ahead] ?? this.end;
  }

  next(): Word {
    return this.words[this.position++] ?? this.end;
  }

  accept(mark: string): boolean {
    const found = this.peek().kind === "mark" && this.peek().name === mark;
    if (found) this.position++;
    return found;
  }

  /** Takes the terminals that come next, if any do. */
  terminals(): string[] {
    const names: string[] = [];
    while (this.peek().kind === "terminal") names.push(this.next().name);
    return names;
  }

  /** `purpose` finishes the phrase "expected ';' ...". */
  expect(mark: string, purpose = ""): void {
    if (!this.accept(mark)) throw this.unexpected(`'${mark}' ${purpose}`.trimEnd());
  }

  unexpected(wanted: string): GrammarError {
    const { kind, name, span } = this.peek();
    const sign = kind === "action" ? "#" : kind === "declaration" ? "%" : "";
    const found = kind === "end" ? "the end of the file" : `'${sign}${name}'`;
    return new GrammarError(`expected ${wanted}, but found ${found}`, span);
  }
}

function wordOf(piece: string, span: Span): Word {
  if (MARKS.includes(piece)) return { kind: "mark", name: piece, span };
  const advice = MISTAKEN.find(([pieces]) => pieces.includes(piece))?.[1];
  if (!advice && /^[\p{L}_]/u.test(piece)) return { kind: "nonterminal", name: piece, span };
  if (/^#./.test(piece)) return { kind: "action", name: piece.slice(1), span };
  if (/^%./.test(piece)) return { kind: "declaration", name: piece.slice(1), span };
  if (/^['"]/.test(piece)) return { kind: "terminal", name: unquote(piece, span), span };
  const problem = `'${piece}' is not part of the notation`;
  throw new GrammarError(`${problem}; ${advice ?? "a terminal needs quotes"}`, span);
}

function unquote(piece: string, span: Span): string {
  if (piece.length === 1) throw new GrammarError("this terminal has no closing quote", span);
  const name = piece
    .slice(1, -1)
    .replace(/\\(.)/gu, (_, letter: string) => ESCAPES.get(letter) ?? letter);
  if (name === "") throw new GrammarError("a terminal cannot be empty; write ε", span);
  return name;
}
