// The assembler from end to end: assemble each source, check what only shows once they are put
// together, and link them if nothing is wrong.

import { LIMITS } from "../layout.ts";
import type { Program, Source } from "../program.ts";
import { type Diagnostic, quote } from "./diagnostics.ts";
import { type Fixup, link, type Resolved } from "./link.ts";
import { DATA_TOO_LARGE, type Reference, TEXT_TOO_LARGE } from "./segments.ts";
import { type Placed, place, type Report, Symbols, type Target } from "./symbols.ts";
import { assembleUnit, type Unit } from "./unit.ts";

export type Assembled =
  | { readonly ok: true; readonly program: Program }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

const TOP = { line: 1, column: 1 };

/** Assembles sources, and units made earlier by `assembleUnit`, into one program. */
export function assemble(inputs: readonly (Source | Unit)[]): Assembled {
  const units = inputs.map((input) => ("source" in input ? input : assembleUnit(input)));
  if (units.length === 0) units.push(assembleUnit({ name: "(no source)", text: "" }));
  const found = new Map(units.map((unit) => [unit, [...unit.diagnostics]]));
  const report: Report = (unit, { line, column }, code, message) => {
    const list = found.get(unit) ?? [];
    // Both halves of an address refer to its label, but that is one mistake.
    const last = list.at(-1);
    if (last?.line === line && last.column === column && last.code === code) return;
    list.push({ file: unit.source.name, line, column, code, message });
  };
  // A source cut short would seem to lack labels that it has.
  const resolved = units.every(({ complete }) => complete)
    ? resolve(place(units), report)
    : undefined;
  const diagnostics = [...found.values()].flatMap((list) =>
    list.sort((a, b) => a.line - b.line || a.column - b.column),
  );
  if (resolved !== undefined && diagnostics.length === 0)
    return { ok: true, program: link(resolved) };
  return { ok: false, diagnostics: truncate(diagnostics) };
}

function truncate(diagnostics: Diagnostic[]): Diagnostic[] {
  const next = diagnostics[LIMITS.diagnostics];
  if (next === undefined) return diagnostics;
  const message = `stopped after ${LIMITS.diagnostics} errors`;
  return [
    ...diagnostics.slice(0, LIMITS.diagnostics),
    { ...next, code: "too-many-errors", message },
  ];
}

function resolve(placed: readonly Placed[], report: Report): Resolved {
  checkSize(placed, report);
  const symbols = new Symbols(placed, report);
  const textFixups: Fixup[] = [];
  const dataFixups: Fixup[] = [];
  for (const user of placed) {
    const collect = (references: readonly Reference[], start: number, fixups: Fixup[]): void => {
      for (const reference of references) {
        const { kind, offset, addend } = reference;
        const target = findTarget(reference, user, symbols, report);
        if (target !== undefined) fixups.push({ kind, offset: start + offset, target, addend });
      }
    };
    collect(user.unit.textReferences, user.textStart, textFixups);
    collect(user.unit.dataReferences, user.dataStart, dataFixups);
  }
  const main = findMain(symbols, report);
  const entry = main ?? firstInstruction(placed, report);
  return { placed, textFixups, dataFixups, entry, hasMain: main !== undefined };
}

function checkSize(placed: readonly Placed[], report: Report): void {
  const text = placed.find(
    ({ unit, textStart }) => textStart + unit.words.length > LIMITS.instructions,
  );
  const data = placed.find(({ unit, dataStart }) => dataStart + unit.dataSize > LIMITS.dataBytes);
  if (text !== undefined) report(text.unit, TOP, "too-large", TEXT_TOO_LARGE);
  if (data !== undefined) report(data.unit, TOP, "too-large", DATA_TOO_LARGE);
}

function findTarget(
  reference: Reference,
  user: Placed,
  symbols: Symbols,
  report: Report,
): Target | undefined {
  const { kind, label, addend } = reference;
  const target = symbols.resolve(label, user);
  if (target === undefined) {
    if (symbols.ownersOf(label).length > 1)
      report(user.unit, reference, "ambiguous-label", ambiguous(label));
    else report(user.unit, reference, "undefined-label", `${quote(label)} is not defined`);
  } else if (kind === "branch" || kind === "jump") {
    const inReach = addend % 4 === 0 && Math.abs(addend) <= 4 * LIMITS.instructions;
    if (target.segment === "data") report(user.unit, reference, "bad-target", notCode(label));
    else if (!inReach)
      report(user.unit, reference, "bad-target", "no instruction is at this address");
  }
  return target;
}

function findMain(symbols: Symbols, report: Report): number | undefined {
  const [owner, rival] = symbols.ownersOf("main");
  if (owner === undefined) return undefined;
  const { unit } = rival ?? owner;
  const at = unit.labels.get("main") ?? TOP;
  const target = symbols.resolve("main", owner);
  if (rival !== undefined) report(unit, at, "ambiguous-label", ambiguous("main"));
  else if (target?.segment === "data") report(unit, at, "bad-target", notCode("main"));
  return target?.offset;
}

function firstInstruction(placed: readonly Placed[], report: Report): number {
  const first = placed.find(({ unit }) => unit.words.length > 0);
  if (first !== undefined) return first.textStart;
  const unit = placed[0]?.unit;
  // Where there are other errors, they are the reason.
  if (unit !== undefined && placed.every(({ unit }) => unit.diagnostics.length === 0)) {
    report(unit, TOP, "no-code", "the program has no instructions");
  }
  return 0;
}

function ambiguous(label: string): string {
  return `${quote(label)} is defined in several sources: export one with .globl`;
}

function notCode(label: string): string {
  return `${quote(label)} labels data, not an instruction; is .text missing before it?`;
}
