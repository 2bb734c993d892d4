// The lines that the debugger steps by: those of the C, if the compiler left comments to say where
// they are, and otherwise those of the assembly. A macro or a pseudo-instruction is one line.

import { END_OF_CODE, originOf, type Place, type Source } from "../program.ts";
import type { SourceMap } from "../report/source-map.ts";

export class Lines {
  /** For each instruction, 1 if a line starts there. */
  readonly starts: Uint8Array;
  /** The C, when the lines are its. */
  readonly original: Source | undefined;
  /** The file that a bare line number means. */
  readonly mainFile: string;

  constructor(private readonly map: SourceMap) {
    const { text, sources } = map.program;
    const compiled = map.originalLines.starts;
    this.original = compiled.includes(1) ? map.original : undefined;
    this.mainFile = (this.original ?? sources[0]?.source)?.name ?? "";
    this.starts = this.original
      ? compiled
      : Uint8Array.from(text, (word, index) =>
          Number(word !== END_OF_CODE && this.differsFromLast(index)),
        );
  }

  /** The first instruction of the first line, from this one on, that has any. */
  find(file: string, line: number): number | undefined {
    let best: { index: number; line: number } | undefined;
    this.starts.forEach((starts, index) => {
      const place = starts === 1 ? this.placeOf(index) : undefined;
      if (place === undefined || !names(file, place.source.name) || place.line < line) return;
      if (best === undefined || place.line < best.line) best = { index, line: place.line };
    });
    return best?.index;
  }

  /** Where to stop for a function that starts at `index`: after its prologue, if it is C. */
  entryOf(index: number): number {
    const compiled = this.original !== undefined && this.map.originalLines.lines[index] !== 0;
    return compiled ? Math.max(this.starts.indexOf(1, index), index) : index;
  }

  private placeOf(index: number): Place {
    if (this.original === undefined) return originOf(this.map.program, index).site;
    return { source: this.original, line: this.map.originalLines.lines[index] ?? 0 };
  }

  private differsFromLast(index: number): boolean {
    if (index === 0) return true;
    const [last, place] = [this.placeOf(index - 1), this.placeOf(index)];
    return last.line !== place.line || last.source !== place.source;
  }
}

/** A file may be named without its folders. */
function names(written: string, path: string): boolean {
  return path === written || path.replaceAll("\\", "/").endsWith(`/${written}`);
}
