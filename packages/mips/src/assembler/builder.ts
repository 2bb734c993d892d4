// The state of assembling one source, which statements change in turn.

import type { Dialect } from "../program.ts";
import { Problem, quote } from "./diagnostics.ts";
import { formsOf } from "./forms.ts";
import { DataSegment, type Label, TextSegment } from "./segments.ts";

export class Builder {
  readonly text = new TextSegment();
  readonly data = new DataSegment();
  readonly labels = new Map<string, Label>();
  readonly globals = new Set<string>();
  /** The sizes that `.extern` gave. */
  readonly externs = new Map<string, number>();
  segment: Label["segment"] = "text";
  /** Whether the text is now `.ktext`. */
  kernel = false;
  /** Word indices: the first instruction outside `.ktext`, and the exception handler. */
  firstInstruction: number | undefined = undefined;
  handler: number | undefined = undefined;
  /** Whether `.set noat` has been seen, without which SPIM refuses `$at`. */
  mayUseAt = false;
  /** Whether the source has something that only MARS accepts, or only SPIM. */
  showsMars = false;
  showsSpim = false;
  /** Whether it has something that SPIM objects to, but that a SPIM programmer might try. */
  hintsAtMars = false;

  constructor(
    readonly pinned: Dialect | undefined,
    /** For suggestions. */
    readonly macros: readonly string[],
    private readonly describeLine: (line: number) => string,
  ) {}

  /** Notes a feature that only one simulator has, and refuses it if the other was asked for. */
  only(dialect: Dialect, feature: string, column: number): void {
    if (this.pinned !== undefined && this.pinned !== dialect) {
      const message = `${feature} works in ${dialect.toUpperCase()}, but not in ${this.pinned.toUpperCase()}`;
      throw new Problem("wrong-dialect", column, message);
    }
    if (dialect === "mars") this.showsMars = true;
    else this.showsSpim = true;
  }

  define(name: string, line: number, column: number, segment = this.segment): void {
    const earlier = this.labels.get(name);
    if (earlier !== undefined) {
      const message = `${quote(name)} is already defined on ${this.describeLine(earlier.line)}`;
      throw new Problem("duplicate-label", column, message);
    }
    if (formsOf(name) !== undefined) this.hintsAtMars = true;
    const offset = this.text.words.length;
    const label =
      segment === "data" ? this.data.label(line, column) : { segment, offset, line, column };
    this.labels.set(name, label);
  }
}
