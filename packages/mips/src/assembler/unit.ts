// Assembles one source on its own, into something like an object file. Linking never changes a
// Unit, so a library can be assembled once and linked into any number of programs.

import { LIMITS } from "../layout.ts";
import type { Chunk, Source } from "../program.ts";
import { Builder } from "./builder.ts";
import { type Diagnostic, Problem } from "./diagnostics.ts";
import { assembleDirective } from "./directives.ts";
import { assembleInstruction } from "./match.ts";
import { Scanner } from "./scanner.ts";
import type { Label, Reference } from "./segments.ts";

export interface Unit {
  readonly source: Source;
  readonly words: Int32Array;
  readonly lines: Int32Array;
  readonly textReferences: readonly Reference[];
  readonly data: readonly Chunk[];
  readonly dataSize: number;
  readonly dataAlignment: number;
  readonly dataReferences: readonly Reference[];
  readonly labels: ReadonlyMap<string, Readonly<Label>>;
  readonly globals: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
  /** False if a limit stopped the assembler before the end of the source. */
  readonly complete: boolean;
}

export function assembleUnit(source: Source): Unit {
  const builder = new Builder();
  const diagnostics: Diagnostic[] = [];
  const complete = assembleStatements(source, builder, diagnostics);
  const { text, data, labels, globals } = builder;
  return {
    source,
    words: new Int32Array(text.words),
    lines: new Int32Array(text.lines),
    textReferences: text.references,
    data: data.finish(),
    dataSize: data.size,
    dataAlignment: data.alignment,
    dataReferences: data.references,
    labels,
    globals,
    diagnostics,
    complete,
  };
}

/** Says whether it reached the end. */
function assembleStatements(
  { name: file, text }: Source,
  builder: Builder,
  diagnostics: Diagnostic[],
): boolean {
  if (text.length > LIMITS.sourceLength) {
    const message = `the source is longer than ${LIMITS.sourceLength} characters`;
    diagnostics.push({ file, line: 1, column: 1, code: "too-large", message });
    return false;
  }
  const scanner = new Scanner(text, (name, line, column) => builder.define(name, line, column));
  for (; !scanner.done; scanner.advance()) {
    try {
      assembleStatement(scanner, builder);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      const { code, column, message } = problem;
      diagnostics.push({ file, line: scanner.line, column, code, message });
      if (code === "too-large" || diagnostics.length > LIMITS.diagnostics) return false;
    }
  }
  return true;
}

function assembleStatement(scanner: Scanner, builder: Builder): void {
  const statement = scanner.statement();
  if (statement === undefined) return;
  builder.text.line = statement.line;
  if (statement.name.startsWith(".")) assembleDirective(builder, statement);
  else assembleInstruction(builder, statement);
}
