// Filling marks into a sheet that an LMS exported. Every other cell goes back as it came, and
// whatever could not be filled in is said aloud.

import { printError, printWarning } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import type { Student } from "../../course/course.ts";
import { Directory } from "../../course/roster.ts";
import { cellText, heading, type Row, type Sheet } from "../../course/sheet.ts";
import { listed } from "../../terminal/listed.ts";
import { toCsv } from "../csv.ts";
import type { LabSummary, Summary } from "../settle.ts";

export interface Target {
  lab: string;
  column: number;
  /** What the assignment is out of in the LMS, as the sheet writes it. */
  outOf(row: Row): string | undefined;
}

export interface Filling {
  sheet: Sheet;
  /** Who a row is about. The first alias is the LMS's own id, as intake records it. */
  personOf(row: Row): Student | null;
  targets: Target[];
  /** What an excused student gets, if the LMS has a word for it. */
  excused: string | null;
  /** Whether the LMS refuses a mark above the maximum. */
  capped: boolean;
  zeroMissing: boolean;
}

export function fillSheet(filling: Filling, students: Summary[]): string {
  const { sheet, targets } = filling;
  const remarks = new Map<string, string[]>();
  const remark = (what: string, who: string): void => {
    if (!remarks.get(what)?.push(who)) remarks.set(what, [who]);
  };
  const owners = matchRows(filling, students);
  let filled = 0;
  const rows = sheet.rows.map((row) => {
    const cells = sheet.header.map((_, at) => row.cells[at] ?? "");
    const person = filling.personOf(row);
    for (const target of person ? targets : []) {
      const lab = owners.get(row)?.labs.find(({ id }) => id === target.lab);
      const { text, note } = cellFor(lab, target.outOf(row), filling);
      if (note) remark(`${target.lab}: ${note}`, person?.name ?? `line ${row.line}`);
      if (text === undefined) continue;
      cells[target.column] = text;
      filled++;
    }
    return cells;
  });
  const placed = new Set(owners.values());
  for (const student of students.filter((item) => !placed.has(item))) {
    const worked = student.labs.some(
      ({ id, status }) => status !== "missing" && targets.some(({ lab }) => lab === id),
    );
    if (worked) remark("graded, but in no row of the sheet", student.id);
  }
  for (const [what, names] of remarks) printWarning(`${what}: ${listed(names)}`);
  printError(`Marks filled in: ${filled}`);
  return toCsv([sheet.header, ...rows], sheet.delimiter);
}

/** The LMS's own id decides. Failing that, a student goes to a row only if no other row fits. */
function matchRows({ sheet, personOf }: Filling, students: Summary[]): Map<Row, Summary> {
  const directory = new Directory(
    students.map((summary) => ({ ...summary, aliases: summary.aliases ?? [], summary })),
  );
  const owners = new Map<Row, Summary>();
  const claims = new Map<Summary, Row[]>();
  for (const row of sheet.rows) {
    const person = personOf(row);
    const sure = person && directory.find(person.aliases.slice(0, 1))?.summary;
    const likely = person && directory.identify(person)?.summary;
    if (sure) owners.set(row, sure);
    const student = sure ?? likely;
    if (student) claims.set(student, [...(claims.get(student) ?? []), row]);
  }
  for (const [student, [row, ...others]] of claims) {
    if (row && others.length === 0) owners.set(row, student);
  }
  return owners;
}

function cellFor(
  lab: LabSummary | undefined,
  outOf: string | undefined,
  filling: Filling,
): { text?: string; note?: string } {
  if (lab?.excused) {
    return filling.excused
      ? { text: filling.excused }
      : { note: "excused, which must be entered by hand" };
  }
  if (!lab) return { note: "no graded student fits these rows, so they are unchanged" };
  if (lab.score === null) return { note: "no mark yet, so unchanged" };
  if (lab.status === "missing" && !lab.working?.adjustments.length && !filling.zeroMissing) {
    return { note: "nothing handed in, so unchanged (--zero-missing gives 0)" };
  }
  const max = outOf === undefined ? lab.max : parseMaximum(outOf, filling.sheet);
  const scaled = Math.round((lab.score * max * 100) / lab.max) / 100;
  const value = filling.capped ? Math.min(scaled, max) : scaled;
  const decimalComma = /,\d\d?$/.test(outOf ?? "");
  const text = decimalComma ? String(value).replace(".", ",") : String(value);
  if (value < scaled) return { text, note: "cut to the assignment's maximum" };
  if (outOf === undefined) return { text, note: `no maximum in the sheet, so out of ${lab.max}` };
  return { text, note: lab.status === "unreadable" ? "the upload could not be read" : undefined };
}

/** Two digits at most follow a decimal mark here, so any other mark groups thousands. */
function parseMaximum(text: string, { path }: Sheet): number {
  const [, whole = "", fraction = "0"] =
    /^(\d+(?:[., ']\d{3})*)(?:[.,](\d\d?))?$/.exec(cellText(text)) ?? [];
  const value = Number(`${whole.replace(/\D/g, "")}.${fraction}`);
  if (value > 0) return value;
  throw new InputError(
    `${path}: the assignment is out of "${text}", which is not a number above 0`,
  );
}

/** The column that `--column` names. Canvas's id after the heading may be left off. */
export function namedColumn({ path, header }: Sheet, name: string): number {
  const fits = header.filter((text) =>
    [text, text.replace(/\(\d+\)\s*$/, "")].map(heading).includes(heading(name)),
  );
  const [fit] = fits;
  if (fit !== undefined && fits.length === 1) return header.indexOf(fit);
  throw new InputError(
    `${path} has ${fits.length} columns called "${name}": it has ${header.join(", ")}`,
  );
}
