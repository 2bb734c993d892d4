// An assembled program: what the assembler makes and the emulator runs. A run never changes it.

export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Whose rules a program follows where the two simulators differ. */
export type Dialect = "spim" | "mars";

/** Initialised bytes. Data that no chunk covers is zero, so a large `.space` costs nothing. */
export interface Chunk {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

export interface Place {
  readonly source: Source;
  readonly line: number;
}

/** Where a line came from, once `.include` and macros are expanded. */
export interface Origin {
  /** The line itself, or the outermost use of a macro. */
  readonly site: Place;
  /** The line of a macro's body. */
  readonly body: Place | undefined;
}

/** One source's share of the text. */
interface Section {
  readonly source: Source;
  /** The index in `text` where its code starts. */
  readonly start: number;
  /** If the source was expanded, `lines` counts expanded lines, and this has an entry for each. */
  readonly origins: readonly Origin[] | undefined;
}

export interface ProgramLabel {
  readonly name: string;
  readonly address: number;
}

/** Others only pass it from `assemble` to `run`. @internal */
export interface Program {
  /** Machine words from TEXT_START. Each source's code is followed by END_OF_CODE. */
  readonly text: Int32Array;
  /** The index in `text` of the first instruction to run. */
  readonly entry: number;
  /** Whether `entry` is `main`, which may return. */
  readonly hasMain: boolean;
  /** The index in `text` of the exception handler. */
  readonly handler: number | undefined;
  readonly dialect: Dialect;
  /** Whether the dialect was asked for. If not, what only the other one offers works too. */
  readonly pinned: boolean;
  /** Offsets count from DATA_START. Later chunks overwrite earlier ones. */
  readonly data: readonly Chunk[];
  readonly dataSize: number;
  /** The source line of each word of `text`. */
  readonly lines: Int32Array;
  readonly sources: readonly Section[];
  /** In the order written. Several sources may use one name. */
  readonly labels: readonly ProgramLabel[];
}

/** A reserved encoding, which stops one source's code from running on into the next. */
export const END_OF_CODE = -1;

export interface Location {
  readonly file: string;
  readonly line: number;
  /** The line as it was written, without the space around it. */
  readonly text: string;
  /** If the line uses a macro, the line of the macro's body. */
  readonly macro?: Location;
}

const MAX_QUOTED_LENGTH = 200;

export function originOf(program: Program, index: number): Origin {
  const section = program.sources.findLast(({ start }) => start <= index);
  const line = program.lines[index];
  if (section === undefined || line === undefined) throw new RangeError(`no instruction ${index}`);
  return section.origins?.[line - 1] ?? { site: { source: section.source, line }, body: undefined };
}

/** Where the word at `index` in the text came from. */
export function locate(program: Program, index: number): Location {
  const { site, body } = originOf(program, index);
  return { ...quotePlace(site), ...(body && { macro: quotePlace(body) }) };
}

export function quotePlace({ source, line }: Place): Location {
  const text = linesOf(source)[line - 1] ?? "";
  return { file: source.name, line, text: text.trim().slice(0, MAX_QUOTED_LENGTH) };
}

const splitSources = new WeakMap<Source, readonly string[]>();

export function linesOf(source: Source): readonly string[] {
  const lines = splitSources.get(source) ?? source.text.split(/\r\n|\r|\n/);
  splitSources.set(source, lines);
  return lines;
}
