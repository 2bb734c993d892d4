// The assembler from end to end: assemble each source, check what only shows once they are put
// together, and link them if nothing is wrong.

import { alignUp, DATA_START, GLOBAL_START, LIMITS } from "../layout.ts";
import type { Dialect, Program, Source } from "../program.ts";
import { type Diagnostic, quote } from "./diagnostics.ts";
import { type Fixup, link, type Resolved } from "./link.ts";
import { DATA_TOO_LARGE, type Reference, TEXT_TOO_LARGE } from "./segments.ts";
import { type Placed, place, type Report, Symbols, type Target } from "./symbols.ts";
import { type AssembleOptions, assembleAs, assembleUnit, diagnose, type Unit } from "./unit.ts";

export type Assembled =
  | { readonly ok: true; readonly program: Program }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

const ENTRIES = ["main", "__start"];
const TOP = { line: 1, column: 1 };

/** Assembles sources, and units made earlier by `assembleUnit`, into one program. */
export function assemble(
  inputs: readonly (Source | Unit)[],
  options: AssembleOptions = {},
): Assembled {
  const pinned = options.dialect === "auto" ? undefined : options.dialect;
  const guessed = inputs.map((input) => ("source" in input ? input : assembleUnit(input, options)));
  const dialect = pinned ?? (isForMars(guessed) ? "mars" : "spim");
  const reread = pinned === undefined && dialect === "mars";
  const units = guessed.map((unit) =>
    reread && unit.ambiguous ? assembleAs("mars", unit.source, options) : unit,
  );
  const externs = externalData(units);
  if (externs !== "" || units.length === 0)
    units.push(assembleUnit({ name: "(.extern data)", text: externs }));

  const found = new Map(units.map((unit) => [unit, [...unit.diagnostics]]));
  const report: Report = (unit, at, code, message) => {
    found.get(unit)?.push(diagnose(unit, at, code, message));
  };
  // A source cut short would seem to lack labels that it has.
  const resolved = units.every(({ complete }) => complete)
    ? resolve(place(units), pinned, report)
    : undefined;
  const diagnostics = [...found.values()].flatMap(inOrder);
  if (resolved === undefined || diagnostics.length > 0)
    return { ok: false, diagnostics: truncate(diagnostics) };
  return { ok: true, program: link(resolved, dialect, pinned !== undefined) };
}

/** SPIM cannot start a program that has neither of its entry labels. */
function isForMars(units: readonly Unit[]): boolean {
  const startsInSpim = units.some(({ labels }) =>
    ENTRIES.some((name) => labels.get(name)?.segment === "text"),
  );
  return !startsInSpim || units.some(({ showsMars }) => showsMars);
}

/** Assembly that makes room, where `$gp` reaches it, for each `.extern` that no source defines. */
function externalData(units: readonly Unit[]): string {
  const sizes = new Map(units.flatMap(({ externs }) => [...externs]));
  const missing = [...sizes].filter(([name]) => !units.some(({ labels }) => labels.has(name)));
  if (missing.length === 0) return "";
  const fits =
    missing.reduce((sum, [, size]) => sum + alignUp(size, 4), 0) <= DATA_START - GLOBAL_START;
  const lines = missing.map(([name, size]) => `${name}: .space ${alignUp(size, 4)}`);
  return `.data ${fits ? GLOBAL_START : ""}\n${lines.join("\n")}`;
}

/** Sorts, and drops repeats: one mistake may be in both halves of an address, or in a macro. */
function inOrder(list: Diagnostic[]): Diagnostic[] {
  const compare = (a: Diagnostic, b: Diagnostic): number =>
    Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
  return list.sort(compare).filter((each, index) => {
    const last = list[index - 1];
    return last === undefined || compare(last, each) !== 0 || last.code !== each.code;
  });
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

function resolve(placed: readonly Placed[], pinned: Dialect | undefined, report: Report): Resolved {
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
  // To MARS, `main` is a name like any other, and may label data.
  const dataMain =
    pinned === undefined && placed.some(({ unit }) => unit.labels.get("main")?.segment === "data");
  const startAtTop = pinned === "mars" || dataMain;
  const main = startAtTop ? undefined : findEntry("main", symbols, report);
  const start = startAtTop ? undefined : (main ?? findEntry("__start", symbols, report));
  const entry = start ?? firstInstruction(placed, report);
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
    else
      report(
        user.unit,
        reference,
        "undefined-label",
        `${quote(label)} is not defined${symbols.suggest(label)}`,
      );
  } else if (kind === "branch" || kind === "jump") {
    const inReach = addend % 4 === 0 && Math.abs(addend) <= 4 * LIMITS.instructions;
    if (target.segment === "data") report(user.unit, reference, "bad-target", notCode(label));
    else if (!inReach)
      report(user.unit, reference, "bad-target", "no instruction is at this address");
  }
  return target;
}

function findEntry(name: string, symbols: Symbols, report: Report): number | undefined {
  const [owner, rival] = symbols.ownersOf(name);
  if (owner === undefined) return undefined;
  const { unit } = rival ?? owner;
  const at = unit.labels.get(name) ?? TOP;
  const target = symbols.resolve(name, owner);
  if (rival !== undefined) report(unit, at, "ambiguous-label", ambiguous(name));
  else if (target?.segment === "data") report(unit, at, "bad-target", notCode(name));
  return target?.offset;
}

function firstInstruction(placed: readonly Placed[], report: Report): number {
  const first = placed.find(({ unit }) => unit.firstInstruction !== undefined);
  if (first !== undefined) return first.textStart + (first.unit.firstInstruction ?? 0);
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
