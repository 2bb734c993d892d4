// Lines and columns. The scanner deals in offsets alone, and they are turned into spans here.

import { required, type Span } from "@dragonet/language";

export class Positions {
  private readonly starts: number[];

  constructor(source: string) {
    this.starts = lineStarts(source);
  }

  span(start: number, end: number): Span {
    // #region task span
    // The line is the last one that starts at or before `start`. Lines and columns count from 1.
    const line = countUpTo(this.starts, start);
    const column = start - required(this.starts[line - 1], "line") + 1;
    return { start, end, line, column };
    // #endregion
  }
}

/** The offset at which each line starts. The first is 0. */
function lineStarts(source: string): number[] {
  // #region task lineStarts
  // A line ends with "\n", "\r\n" or a "\r" alone.
  const starts = [0];
  for (const { index, 0: ending } of source.matchAll(/\r\n?|\n/g)) {
    starts.push(index + ending.length);
  }
  return starts;
  // #endregion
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
