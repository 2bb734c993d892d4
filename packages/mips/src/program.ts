// An assembled program: what the assembler makes and the emulator runs. A run never changes it.

export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Initialised bytes. Data that no chunk covers is zero, so a large `.space` costs nothing. */
export interface Chunk {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

export interface Program {
  /** Machine words from TEXT_START. Each source's code is followed by END_OF_CODE. */
  readonly text: Int32Array;
  /** The index in `text` of the first instruction to run. */
  readonly entry: number;
  /** Whether `entry` is `main`, which may return. */
  readonly hasMain: boolean;
  /** Offsets count from DATA_START. Later chunks overwrite earlier ones. */
  readonly data: readonly Chunk[];
  readonly dataSize: number;
  /** The source line of each word of `text`. */
  readonly lines: Int32Array;
  /** Each source, in order, with the index in `text` where its code starts. */
  readonly sources: readonly { readonly source: Source; readonly start: number }[];
}

/** A reserved encoding, which stops one source's code from running on into the next. */
export const END_OF_CODE = -1;

export interface Location {
  readonly file: string;
  readonly line: number;
  /** The line as it was written, without the space around it. */
  readonly text: string;
}

const MAX_QUOTED_LENGTH = 200;

/** Where the word at `index` in the text came from. */
export function locate(program: Program, index: number): Location {
  const source = program.sources.findLast(({ start }) => start <= index)?.source;
  const line = program.lines[index];
  if (source === undefined || line === undefined) throw new RangeError(`no instruction ${index}`);
  const text = source.text.split("\n", line).at(-1) ?? "";
  return { file: source.name, line, text: text.trim().slice(0, MAX_QUOTED_LENGTH) };
}
