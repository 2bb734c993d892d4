// Assembles one source on its own, into something like an object file. Linking never changes a
// Unit, so a library can be assembled once and linked into any number of programs.

import { LIMITS } from "../layout.ts";
import type { Chunk, Dialect, Source } from "../program.ts";
import { Builder } from "./builder.ts";
import { type Diagnostic, type DiagnosticCode, Problem } from "./diagnostics.ts";
import { seemsMars } from "./dialect.ts";
import { assembleDirective, LIST_DIRECTIVES } from "./directives.ts";
import { assembleInstruction } from "./match.ts";
import { type Include, needsPreprocessing, preprocess } from "./preprocess.ts";
import { Scanner } from "./scanner.ts";
import type { Label, Reference } from "./segments.ts";
import { type Line, lineText, writtenAt } from "./tokens.ts";

export interface AssembleOptions {
  /** By default both syntaxes are accepted, and the program shows whose rules it follows. */
  readonly dialect?: Dialect | "auto";
  /** Without this, no file can be included. */
  readonly include?: Include;
}

/** @internal */
export interface Unit {
  readonly source: Source;
  /** If the source was preprocessed, the lines that every line number here refers to. */
  readonly expanded: readonly Line[] | undefined;
  readonly words: Int32Array;
  readonly lines: Int32Array;
  readonly textReferences: readonly Reference[];
  readonly firstInstruction: number | undefined;
  readonly handler: number | undefined;
  readonly data: readonly Chunk[];
  readonly dataSize: number;
  readonly dataAlignment: number;
  /** Whether the source chose its data's addresses, so that the linker may not. */
  readonly dataFixed: boolean;
  readonly dataReferences: readonly Reference[];
  readonly labels: ReadonlyMap<string, Readonly<Label>>;
  readonly globals: ReadonlySet<string>;
  readonly externs: ReadonlyMap<string, number>;
  readonly showsMars: boolean;
  /** Whether it has a literal that SPIM and MARS read differently. */
  readonly ambiguous: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** False if the assembler stopped before the end of the source. */
  readonly complete: boolean;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

type Written = Pick<Unit, "source" | "expanded">;

export function assembleUnit(source: Source, options: AssembleOptions = {}): Unit {
  return assembleAs(options.dialect === "mars" ? "mars" : "spim", source, options);
}

/** `reading` settles the literals that the two dialects read differently. */
export function assembleAs(reading: Dialect, source: Source, options: AssembleOptions): Unit {
  const constants = new Map<string, number>();
  const unit = assembleOnce(reading, source, options, constants);
  // A constant used above its definition was taken for a label. A second pass knows better.
  const mistaken = ({ label }: Reference): boolean => constants.has(label);
  const again =
    constants.size > 0 &&
    unit.complete &&
    (unit.diagnostics.length > 0 ||
      unit.textReferences.some(mistaken) ||
      unit.dataReferences.some(mistaken));
  return again ? assembleOnce(reading, source, options, constants) : unit;
}

function assembleOnce(
  reading: Dialect,
  source: Source,
  options: AssembleOptions,
  constants: Map<string, number>,
): Unit {
  const pinned = options.dialect === "auto" ? undefined : options.dialect;
  const tooLong = source.text.length > LIMITS.sourceLength;
  const plain = tooLong ? "" : source.text.replace(/\r(?!\n)/g, "\n");
  const expansion =
    pinned !== "spim" && needsPreprocessing(plain)
      ? preprocess(source, options.include)
      : undefined;
  const written = { source, expanded: expansion?.lines };
  const builder = new Builder(pinned, expansion?.macros ?? [], (line) =>
    describeLine(written, line),
  );
  const scanner = new Scanner(
    expansion?.lines.map(lineText).join("\n") ?? plain,
    reading,
    builder,
    constants,
  );
  const diagnostics = [...(expansion?.diagnostics ?? [])];
  if (tooLong) {
    const message = `the source is longer than ${LIMITS.sourceLength} characters`;
    diagnostics.push(diagnose(written, { line: 1, column: 1 }, "too-large", message));
  }
  const whole = !tooLong && expansion?.complete !== false;
  const complete = whole && assembleStatements(written, scanner, builder, diagnostics);
  const { text, data, labels, globals, externs, firstInstruction, handler } = builder;
  return {
    source,
    expanded: written.expanded,
    words: new Int32Array(text.words),
    lines: new Int32Array(text.lines),
    textReferences: text.references,
    firstInstruction,
    handler,
    data: data.finish(),
    dataSize: data.extent,
    dataAlignment: data.alignment,
    dataFixed: data.fixed,
    dataReferences: data.references,
    labels,
    globals,
    externs,
    showsMars: pinned === undefined && (expansion !== undefined || seemsMars(builder)),
    ambiguous: scanner.ambiguous,
    diagnostics,
    complete,
  };
}

/** Says whether it reached the end. */
function assembleStatements(
  written: Written,
  scanner: Scanner,
  builder: Builder,
  diagnostics: Diagnostic[],
): boolean {
  for (; !scanner.done; scanner.advance()) {
    try {
      assembleStatement(scanner, builder);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      const { code, column, message } = problem;
      diagnostics.push(diagnose(written, { line: scanner.line, column }, code, message));
      if (code === "too-large" || diagnostics.length > LIMITS.diagnostics) return false;
    }
  }
  return true;
}

function assembleStatement(scanner: Scanner, builder: Builder): void {
  const statement = scanner.statement();
  if (statement === undefined) return;
  builder.text.line = statement.line;
  const directive = statement.name.startsWith(".") ? statement.name.toLowerCase() : undefined;
  if (directive !== undefined && LIST_DIRECTIVES.has(directive)) scanner.openList = directive;
  if (directive === undefined) assembleInstruction(builder, statement);
  else assembleDirective(builder, statement);
}

/** A diagnostic at the place where someone wrote what is now at `position`. */
export function diagnose(
  { source, expanded }: Written,
  { line, column }: Position,
  code: DiagnosticCode,
  message: string,
): Diagnostic {
  const origin = expanded?.[line - 1];
  if (origin === undefined) return { file: source.name, line, column, code, message };
  const at = writtenAt(origin, column);
  const { site, body } = origin;
  const atSite = at.source === site.source && at.line === site.line;
  const other = atSite ? body : site;
  const note =
    body && other
      ? ` (${atSite ? "passed to" : "in the macro used at"} ${other.source.name}:${other.line})`
      : "";
  return { file: at.source.name, line: at.line, column: at.column, code, message: message + note };
}

function describeLine({ expanded }: Written, line: number): string {
  const site = expanded?.[line - 1]?.site;
  return site === undefined ? `line ${line}` : `line ${site.line} of ${site.source.name}`;
}
