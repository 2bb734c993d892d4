// Moodle's grading worksheet, filled in. Its headings are translated, so little rests on them.

import { UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import type { Student } from "../../course/course.ts";
import { cellText, findColumn, type Row, readSheet, type Sheet } from "../../course/sheet.ts";
import { fillSheet, namedColumn } from "./fill-sheet.ts";
import { type ExportOptions, readResults } from "./format.ts";

/** "Participant 12", in any language. */
const IDENTIFIER = /^\p{L}\D*(\d+)$/u;

export async function moodleSheet(options: ExportOptions): Promise<string> {
  if (!options.sheet) throw new UsageError("give --sheet: the assignment's grading worksheet");
  const { labs, students } = await readResults(options);
  const [lab, ...others] = labs;
  if (!lab || others.length > 0) throw new UsageError("a worksheet is for one lab: give --lab");
  const sheet = readSheet(
    options.sheet,
    (headings, below) =>
      headings.includes("identifier") ||
      (headings.length > 3 && IDENTIFIER.test(cellText(below[0]))),
    'the column "Identifier" of a Moodle grading worksheet',
  );
  const column = options.column ? namedColumn(sheet, options.column) : findColumn(sheet, ["grade"]);
  if (column < 0) {
    throw new InputError(
      `${sheet.path} has no "Grade" column: name it with --column, from ${sheet.header.join(", ")}`,
    );
  }
  if (findColumn(sheet, ["scale"]) >= 0) {
    throw new InputError(
      `${sheet.path} is graded on a scale: set the assignment's grade type to Point`,
    );
  }
  const named = findColumn(sheet, ["maximumgrade"]);
  const maximum = named < 0 ? column + 1 : named;
  return fillSheet(
    {
      sheet,
      personOf: (row) => participantOf(sheet, row),
      targets: [{ lab, column, outOf: ({ cells }) => cells[maximum] }],
      excused: null,
      capped: true,
      zeroMissing: options.zeroMissing ?? false,
    },
    students,
  );
}

function participantOf(sheet: Sheet, { cells }: Row): Student | null {
  const cell = (name: string, usual: number): string => {
    const column = findColumn(sheet, [name]);
    return cellText(cells[column < 0 ? usual : column]);
  };
  const [, number] = IDENTIFIER.exec(cell("identifier", 0)) ?? [];
  if (!number) return null;
  const id = `moodle:${number}`;
  const email = cells.map(cellText).find((text) => /^\S+@\S+$/.test(text));
  return { id, name: cell("fullname", 1), email, aliases: [id, cell("idnumber", -1)] };
}
