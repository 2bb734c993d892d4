// What a case says about itself, in comments:
//
//   // expect: TEXT       a line of output        // error: CODE, CODE     on this line
//   // input: TEXT        a line of input         // warning: CODE
//   // exit: N            the exit status         // error below: CODE     on the next line
//   // extensions: NAME, NAME     what it needs beyond the core language
//
// `name.in` and `name.out` beside the case stand in for `input` and `expect`.

import { type Diagnostic, EXTENSIONS, type Extension } from "@dragonet/language";
import { CODES_BY_STAGE, type DiagnosticStage } from "@dragonet/language/internal";
import type { CaseFile } from "./staff.ts";

export interface ExpectedRun {
  input: string;
  output: string;
  status: number;
}

interface ExpectedDiagnostic {
  code: string;
  line: number;
}

/** The text after each `// label:` in the file, in order. */
export function commentsLabelled(label: string, file: CaseFile): { text: string; line: number }[] {
  const marker = `// ${label}:`;
  return file.text.split(/\r\n|\r|\n/).flatMap((source, index) => {
    const at = source.indexOf(marker);
    if (at < 0) return [];
    return { text: source.slice(at + marker.length).replace(/^ /, ""), line: index + 1 };
  });
}

/** Null if the case says nothing about running. */
export function expectedRun(file: CaseFile): ExpectedRun | null {
  const lines = (label: string): string =>
    commentsLabelled(label, file)
      .map(({ text }) => `${text}\n`)
      .join("");
  const output = file.output ?? lines("expect");
  const exit = lines("exit").trim();
  if (output === "" && exit === "") return null;
  if (!/^\d*$/.test(exit)) throw new Error(`"// exit: ${exit}" is not one exit status`);
  return { input: file.input ?? lines("input"), output, status: Number(exit) };
}

export function expectedDiagnostics(file: CaseFile): ExpectedDiagnostic[] {
  const read = (label: string, linesDown: number): ExpectedDiagnostic[] =>
    commentsLabelled(label, file).flatMap(({ text, line }) =>
      text.split(",").map((code) => ({ code: code.trim(), line: line + linesDown })),
    );
  return ["error", "warning"].flatMap((label) => [...read(label, 0), ...read(`${label} below`, 1)]);
}

export function neededExtensions(file: CaseFile): Extension[] {
  const names = commentsLabelled("extensions", file).flatMap(({ text }) => text.split(","));
  return names.map((name) => {
    const extension = EXTENSIONS.find((known) => known === name.trim());
    if (!extension) throw new Error(`there is no extension called "${name.trim()}"`);
    return extension;
  });
}

/** Throws unless a reference stage reported just what the case's comments expect of it. */
export function confirmDiagnostics(
  file: CaseFile,
  stage: DiagnosticStage,
  reported: Diagnostic[],
): void {
  const list = (items: ExpectedDiagnostic[]): string =>
    items
      .map(({ code, line }) => `${code} on line ${line}`)
      .sort()
      .join(", ") || "nothing";
  const expected = list(
    expectedDiagnostics(file).filter(({ code }) => Object.hasOwn(CODES_BY_STAGE[stage], code)),
  );
  const actual = list(reported.map(({ code, span }) => ({ code, line: span.line })));
  if (actual !== expected) {
    throw new Error(`the case expects ${expected}, but the ${stage} stage reports ${actual}`);
  }
}
