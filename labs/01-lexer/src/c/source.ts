// What C does to a file before it looks for tokens. There is nothing for you to write here.
//
// Trigraphs such as `??<` are replaced, and a backslash that ends a line is deleted with the line
// ending (a *splice*), even in the middle of a token. The scanner sees only the result, but spans
// must point into the file as it was written.

import type { Span } from "@dragonet/language";
import { countUpTo, Positions } from "../positions.ts";

const TRIGRAPH_ENDS = "=(/)'<!>-";
const TRIGRAPH_MEANINGS = "#[\\]^{|}~";

// As in gcc, a byte order mark is dropped, and blanks may come between a backslash and its newline.
const REWRITTEN = /^\ufeff|(?:\\|\?\?\/)[ \t\f\v]*(?:\r\n?|\n)|\?\?([=(/)'<!>-])/g;

export class Source {
  /** The text to scan. */
  readonly text: string;
  /** The backslash of a splice that has no line after it, which C forbids. */
  readonly danglingSplice: Span | null;
  private readonly positions: Positions;
  /** From offset `marks[i]` of the text on, the file is `shifts[i]` characters ahead of it. */
  private readonly marks: number[] = [];
  private readonly shifts: number[] = [];
  /** Offsets in the text of the characters that were trigraphs. */
  private readonly trigraphs = new Set<number>();

  constructor(file: string) {
    this.positions = new Positions(file);
    let shift = 0;
    let dangling: Span | null = null;
    this.text = file.replace(REWRITTEN, (old: string, last: string | undefined, at: number) => {
      const replacement = last ? TRIGRAPH_MEANINGS.charAt(TRIGRAPH_ENDS.indexOf(last)) : "";
      if (last) this.trigraphs.add(at - shift);
      if (!last && old.length > 1 && at + old.length === file.length) {
        dangling = this.positions.span(at, at + 1);
      }
      shift += old.length - replacement.length;
      this.marks.push(at + old.length - shift);
      this.shifts.push(shift);
      return replacement;
    });
    this.danglingSplice = dangling;
  }

  /** Where a piece of `text` is in the file. Splices just before or after it are left out. */
  span(start: number, end: number): Span {
    const first = this.offsetInFile(start);
    if (start === end) return this.positions.span(first, first);
    const lastWidth = this.trigraphs.has(end - 1) ? 3 : 1;
    return this.positions.span(first, this.offsetInFile(end - 1) + lastWidth);
  }

  private offsetInFile(offset: number): number {
    const passed = countUpTo(this.marks, offset);
    return offset + (this.shifts[passed - 1] ?? 0);
  }
}
