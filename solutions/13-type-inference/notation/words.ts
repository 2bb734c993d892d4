// Cuts the text of a case or of the workbench into words, and steps through them.

import type { Span } from "@dragonet/language";

export class NotationError extends Error {
  constructor(
    readonly problem: string,
    readonly span: Span,
  ) {
    super(`line ${span.line}, column ${span.column}: ${problem}`);
  }
}

export interface Word {
  kind: "name" | "number" | "mark" | "end";
  text: string;
  span: Span;
}

const PIECE = /(\s|\/\/.*)|([A-Za-z_][\w']*)|(\d+(?:\.\d+)?)|->|=>|::|<>|<=|./gu;
const KEYWORDS = new Set(
  "fun let rec in if then else true false val widen throw catch or other".split(" "),
);
const SPELLINGS = new Map(
  Object.entries({ λ: "fun", "→": "->", "×": "*", "⇒": "=>", "≠": "<>", "≤": "<=" }),
);

export class Words {
  private readonly words: Word[] = [];
  private readonly end: Word;
  private position = 0;

  constructor(source: string) {
    let [line, lineStart] = [1, 0];
    const spanOf = (start: number, end: number): Span => ({
      start,
      end,
      line,
      column: start - lineStart + 1,
    });
    for (const { 0: text, 1: blank, 2: name, 3: number, index } of source.matchAll(PIECE)) {
      if (text === "\n") [line, lineStart] = [line + 1, index + 1];
      if (blank) continue;
      const kind = name && !KEYWORDS.has(name) ? "name" : number ? "number" : "mark";
      this.words.push({
        kind,
        text: SPELLINGS.get(text) ?? text,
        span: spanOf(index, index + text.length),
      });
    }
    this.end = { kind: "end", text: "", span: spanOf(source.length, source.length) };
  }

  peek(): Word {
    return this.words[this.position] ?? this.end;
  }

  next(): Word {
    return this.words[this.position++] ?? this.end;
  }

  accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  name(): string {
    return this.peek().kind === "name" ? this.next().text : this.fail("a name");
  }

  /** Gives back what was read, if nothing comes after it. */
  finish<T>(read: T): T {
    return this.peek().kind === "end" ? read : this.fail("the end");
  }

  /** From the start of `first` to the end of the last word that was taken. */
  since({ start, line, column }: Span): Span {
    return { start, end: this.words[this.position - 1]?.span.end ?? start, line, column };
  }

  fail(wanted: string): never {
    const { kind, text, span } = this.peek();
    throw new NotationError(
      `expected ${wanted}, found ${kind === "end" ? "the end" : `"${text}"`}`,
      span,
    );
  }
}
