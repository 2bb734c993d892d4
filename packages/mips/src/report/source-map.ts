// Says what an instruction is to the person who wrote it: a line, and a function with a name.
//
// Compiled code may say where it came from with comments of the form `# line 12`. Each holds until
// the next, or until the next function, whose label is its C name after `c_`. Nothing is worked out
// before it is asked for, as most runs end without a report.

import { addressOf, indexOf } from "../emulator/machine.ts";
import { hex } from "../layout.ts";
import {
  type Location,
  linesOf,
  locate,
  type Program,
  quotePlace,
  type Source,
} from "../program.ts";

export interface Position {
  readonly address: number;
  /** The line of assembly. */
  readonly location: Location;
  /** The line of C, if that is known. */
  readonly original: Location | undefined;
}

interface OriginalLines {
  /** For each instruction, its line of C, or 0. A prologue counts as its function's first line. */
  readonly lines: Int32Array;
  /** For each instruction, 1 if a line comment comes just before it. */
  readonly starts: Uint8Array;
}

const LINE_COMMENT = /^\s*#\s*line\s+(\d{1,9})\b/;
const FUNCTION_LABEL = /^\s*(?:(c_)\w+|rt_\w+|main)\s*:/;
const C_PREFIX = /^(?:c|rt)_/;

export class SourceMap {
  private names: Map<number, string> | undefined;
  private compiled: OriginalLines | undefined;

  constructor(
    readonly program: Program,
    readonly original: Source | undefined,
  ) {}

  get originalLines(): OriginalLines {
    this.compiled ??= readLineComments(
      this.program,
      this.original === undefined ? 0 : linesOf(this.original).length,
    );
    return this.compiled;
  }

  position(index: number): Position {
    const { original: source } = this;
    const line = source && this.originalLines.lines[index];
    const original = source && line ? quotePlace({ source, line }) : undefined;
    return { address: addressOf(index), location: locate(this.program, index), original };
  }

  /** The first label written at an address. */
  labelAt(address: number): string | undefined {
    this.names ??= new Map(
      this.program.labels.toReversed().map(({ name, address }) => [address, name]),
    );
    return this.names.get(address);
  }

  /** The name of the function that starts at `index`. */
  functionName(index: number): string {
    const atEntry = index === this.program.entry;
    if (atEntry && this.original !== undefined) return "(start-up)";
    if (atEntry && this.program.hasMain) return "main";
    const label = this.labelAt(addressOf(index)) ?? (atEntry ? "(start)" : hex(addressOf(index)));
    return this.original === undefined ? label : label.replace(C_PREFIX, "");
  }

  /** The address of a label, or of a function or a global by its C name. */
  addressOf(name: string): number | undefined {
    const find = (label: string): number | undefined =>
      this.program.labels.find((each) => each.name === label)?.address;
    return (this.original && find(`c_${name}`)) ?? find(name);
  }

  /** The index in the text of an address, if an instruction is there. */
  indexAt(address: number): number | undefined {
    const index = indexOf(address);
    return index >= 0 && index < this.program.text.length ? index : undefined;
  }
}

function readLineComments(
  { text, lines: assemblyLines, sources }: Program,
  lastLine: number,
): OriginalLines {
  const lines = new Int32Array(text.length);
  const starts = new Uint8Array(text.length);
  const [section, next] = sources;
  if (section === undefined || section.origins !== undefined || lastLine === 0)
    return { lines, starts };
  const assembly = linesOf(section.source);
  let read = 0;
  let current = 0;
  let prologue = 0;
  let inLibrary = false;
  for (let index = 0; index < (next?.start ?? text.length); index++) {
    for (; read < (assemblyLines[index] ?? 0); read++) {
      const written = assembly[read] ?? "";
      const line = Number(LINE_COMMENT.exec(written)?.[1] ?? 0);
      const label = FUNCTION_LABEL.exec(written);
      if (label !== null) [current, prologue, inLibrary] = [0, index, label[1] === undefined];
      if (inLibrary || line === 0 || line > lastLine) continue;
      if (current === 0) lines.fill(line, prologue, index);
      current = line;
      starts[index] = 1;
    }
    lines[index] = current;
  }
  return { lines, starts };
}
