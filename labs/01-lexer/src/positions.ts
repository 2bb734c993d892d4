// Lines and columns. The scanner deals in offsets alone, and they are turned into spans here.

import { notImplemented, required, type Span } from "@dragonet/language";

export class Positions {
  private readonly starts: number[];

  constructor(source: string) {
    this.starts = lineStarts(source);
  }

  span(start: number, end: number): Span {
    // TODO span
    // The line is the last one that starts at or before `start`. Lines and columns count from 1.
    throw notImplemented("span");
  }
}

/** The offset at which each line starts. The first is 0. */
function lineStarts(source: string): number[] {
  // TODO lineStarts
  // A line ends with "\n", "\r\n" or a "\r" alone.
  throw notImplemented("lineStarts");
}

/** How many of the sorted numbers are at most `limit`, by binary search. */
export function countUpTo(sorted: number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (required(sorted[middle], "offset") <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
