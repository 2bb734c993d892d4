/**
 * A piece of source text. Offsets and columns count UTF-16 code units, as string indices do, and
 * a tab is one column.
 */
export interface Span {
  /** Offset of the first character. No two tokens share one, so side tables use it as a key. */
  start: number;
  /** Offset just past the last character. */
  end: number;
  /** Line of the first character, from 1. */
  line: number;
  /** Column of the first character, from 1. */
  column: number;
}
