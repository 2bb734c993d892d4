// Canvas's gradebook export, filled in. No column is added, since Canvas makes an assignment of each.

import { printable, printError, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { studentOf } from "../../course/roster.ts";
import { cellText, findColumn, heading, readSheet, type Sheet } from "../../course/sheet.ts";
import { fillSheet, namedColumn, type Target } from "./fill-sheet.ts";
import { type ExportOptions, readResults } from "./format.ts";

/** An assignment's heading ends in its id. */
const ASSIGNMENT = /\s*\(\d+\)$/;

export async function canvasSheet(options: ExportOptions): Promise<string> {
  if (!options.sheet) throw new UsageError("give --sheet: the CSV that Canvas's gradebook exports");
  const { labs, students } = await readResults(options);
  if (options.column && labs.length > 1) throw new UsageError("--column needs one lab: give --lab");
  const sheet = readSheet(
    options.sheet,
    (headings) => headings.includes("id") && headings.includes("section"),
    'the columns "ID" and "Section" of a Canvas gradebook',
  );
  const points = sheet.rows.find(({ cells }) => cells.map(heading).includes("pointspossible"));
  const targets = labs.map((lab): Target => {
    const title = students[0]?.labs.find(({ id }) => id === lab)?.title ?? lab;
    const column = options.column
      ? namedColumn(sheet, options.column)
      : columnFor(sheet, lab, title);
    printError(printable(`${lab} goes in "${sheet.header[column]}"`));
    return { lab, column, outOf: () => points?.cells[column] };
  });
  if (new Set(targets.map(({ column }) => column)).size < targets.length) {
    throw new InputError("two labs fit one column: export each with --lab and --column");
  }
  const id = findColumn(sheet, ["id"]);
  return fillSheet(
    {
      sheet,
      personOf(row) {
        const person = cellText(row.cells[id]) ? studentOf(sheet, row) : null;
        return person && { ...person, aliases: [`canvas:${person.id}`, ...person.aliases] };
      },
      targets,
      excused: "EX",
      capped: false,
      zeroMissing: options.zeroMissing ?? false,
    },
    students,
  );
}

/** The one assignment that has the lab's name, title or "Lab N" in its heading. */
function columnFor({ path, header }: Sheet, lab: string, title: string): number {
  const [, number, name = lab] = /^(\d+)-(.*)$/.exec(lab) ?? [];
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .match(/\p{L}+|[1-9]\d*/gu)
      ?.join(" ")} `;
  const assignments = header.filter((text) => ASSIGNMENT.test(cellText(text)));
  const having = (phrase: string): string[] =>
    assignments.filter((text) =>
      words(cellText(text).replace(ASSIGNMENT, "")).includes(words(phrase)),
    );
  const named = [...new Set([...having(name), ...having(title)])];
  const numbered = number ? having(`lab ${number}`) : [];
  const both = named.filter((text) => numbered.includes(text));
  const [fit, ...others] = both.length > 0 ? both : [...named, ...numbered];
  if (fit !== undefined && others.length === 0) return header.indexOf(fit);
  const choices = (fit === undefined ? assignments : [fit, ...others])
    .map((text) => `"${text}"`)
    .join(", ");
  throw new InputError(
    `${path} has no one column for ${lab}: give --lab ${lab} and --column, from ${choices || "its assignments"}`,
  );
}
