// Reads the pieces of one line of text. There is no separate lexer, because `12` is a name after
// `goto` and a number after `return`: the parser asks for what it expects.

import type { Bytes } from "@dragonet/language";
import { ESCAPES } from "./spelling.ts";

const SPACE = /\s*(?:\/\/.*)?/sy;
const WORD = /[\w.]+/y;
const NUMBER = /(?:0x[\da-fA-F]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?|inf|nan)(?![\w.])/y;
const STRING_PIECE = /[ !#-[\]-~]+|\\x[\da-fA-F]{2}|\\[nt"\\]/y;

/** Abandons a line. It is no `Error`, which would record a stack trace for each bad line. */
export class Mismatch {
  constructor(
    readonly message: string,
    readonly column: number,
  ) {}
}

export class Cursor {
  private position = 0;

  constructor(private readonly text: string) {
    this.skip(0);
  }

  get column(): number {
    return this.position + 1;
  }

  atEnd(): boolean {
    return this.position === this.text.length;
  }

  /** Whether the text from here on matches a sticky pattern. */
  sees(pattern: RegExp): boolean {
    return this.peek(pattern) !== null;
  }

  /** Takes a symbol or a whole word, if it comes next. */
  accept(token: string): boolean {
    if (!this.text.startsWith(token, this.position)) return false;
    const junction = token.slice(-1) + this.text.charAt(this.position + token.length);
    if (/\w[\w.]/.test(junction)) return false;
    this.skip(token.length);
    return true;
  }

  /** Takes the first of these that comes next. */
  acceptOneOf<Token extends string>(tokens: readonly Token[]): Token | null {
    return tokens.find((token) => this.accept(token)) ?? null;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`'${token}'`);
  }

  expectEnd(): void {
    if (!this.atEnd()) this.fail("the end of the line");
  }

  peekWord(): string | null {
    return this.peek(WORD);
  }

  word(what: string): string {
    const word = this.peekWord() ?? this.fail(what);
    this.skip(word.length);
    return word;
  }

  seesNumber(): boolean {
    return this.text.startsWith("-", this.position) || this.sees(NUMBER);
  }

  number(): number {
    const sign = this.accept("-") ? -1 : 1;
    const digits = this.peek(NUMBER) ?? this.fail("a number");
    this.skip(digits.length);
    return sign * (digits === "inf" ? Number.POSITIVE_INFINITY : Number(digits));
  }

  /** A keyword and the number after it, such as `size 4`. */
  property(keyword: string): number {
    this.expect(keyword);
    return this.number();
  }

  /** Null unless a quoted string comes next. */
  acceptString(): Bytes | null {
    if (this.text[this.position] !== '"') return null;
    this.position += 1;
    let bytes = "";
    while (!this.accept('"')) {
      const piece = this.peek(STRING_PIECE) ?? this.fail(`printable ASCII, an escape or '"'`);
      bytes += piece.startsWith("\\") ? unescapeByte(piece) : piece;
      this.position += piece.length;
    }
    return bytes;
  }

  fail(expected: string): never {
    const next = this.peekWord()?.slice(0, 40) ?? this.text.charAt(this.position);
    const found = this.atEnd() ? "the end of the line" : describe(next);
    throw new Mismatch(`expected ${expected}, but found ${found}`, this.column);
  }

  private peek(pattern: RegExp): string | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0] ?? null;
  }

  /** Moves past a token, and any space or comment after it. */
  private skip(length: number): void {
    this.position += length;
    this.position += this.peek(SPACE)?.length ?? 0;
  }
}

function unescapeByte(sequence: string): Bytes {
  const named = ESCAPES.find(([letter]) => letter === sequence[1]);
  return named ? named[1] : String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
}

function describe(text: string): string {
  if (/^[ -~]/.test(text)) return `'${text}'`;
  return `U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
