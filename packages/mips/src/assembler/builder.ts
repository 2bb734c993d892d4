// The state of assembling one source, which statements change in turn.

import { Problem, quote } from "./diagnostics.ts";
import { DataSegment, type Label, TextSegment } from "./segments.ts";

export class Builder {
  readonly text = new TextSegment();
  readonly data = new DataSegment();
  readonly labels = new Map<string, Label>();
  readonly globals = new Set<string>();
  segment: Label["segment"] = "text";

  define(name: string, line: number, column: number, segment = this.segment): void {
    const earlier = this.labels.get(name);
    if (earlier !== undefined) {
      const message = `${quote(name)} is already defined on line ${earlier.line}`;
      throw new Problem("duplicate-label", column, message);
    }
    const offset = this.text.words.length;
    const label =
      segment === "data" ? this.data.label(line, column) : { segment, offset, line, column };
    this.labels.set(name, label);
  }
}
