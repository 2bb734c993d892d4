// Submission times from a sheet, for the downloads that carry none.

import { basename } from "node:path";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { Course, Student } from "../../course/course.ts";
import { parseTime } from "../../course/dates.ts";
import { Directory, ID_COLUMNS, NAME_COLUMNS, studentOf } from "../../course/roster.ts";
import { cellText, findColumn, readSheet } from "../../course/sheet.ts";
import type { Attempt } from "../ledger.ts";

const TIME_COLUMNS = [
  "submitted",
  "submittedat",
  "submissiontime",
  "lastmodifiedsubmission",
  "time",
  "timestamp",
  "date",
];

export interface TimeRow extends Student {
  at: Date;
  /** `FILE:LINE` */
  place: string;
}

/** Moodle's grading worksheet, in English, is such a sheet. */
export function readTimes(path: string, zone: string): TimeRow[] {
  const people = [...ID_COLUMNS, ...NAME_COLUMNS, "identifier"];
  const sheet = readSheet(
    path,
    (headings) =>
      [TIME_COLUMNS, people].every((names) => headings.some((name) => names.includes(name))),
    'the columns "id" and "submitted"',
  );
  const rows = sheet.rows.flatMap((row) => {
    const cell = (names: string[]): string => cellText(row.cells[findColumn(sheet, names)]);
    const time = cell(TIME_COLUMNS);
    if (time === "" || time === "-") return [];
    const [participant] = /\d+$/.exec(cell(["identifier"])) ?? [];
    const own = participant ? [`moodle:${participant}`] : [];
    const student = studentOf(sheet, row, own[0] ?? cell(NAME_COLUMNS));
    if (!student) return [];
    try {
      const place = `${basename(path)}:${row.line}`;
      return {
        ...student,
        aliases: [...own, ...student.aliases],
        at: parseTime(time, zone),
        place,
      };
    } catch (error) {
      throw new InputError(`${path}:${row.line}: ${messageOf(error)}`);
    }
  });
  if (rows.length === 0) throw new InputError(`${path} holds no times`);
  return rows;
}

/** Gives each attempt its sender's time: the latest, if there are several. */
export function applyTimes(
  attempts: Attempt[],
  rows: TimeRow[],
  course: Course,
): { attempts: Attempt[]; unused: TimeRow[] } {
  const roster = new Directory(course.roster ?? []);
  const senders = new Map(attempts.flatMap(({ senders }) => senders).map((one) => [one.id, one]));
  const directory = new Directory([...senders.values()]);
  const enrolled = new Map([...senders.values()].map((one) => [roster.identify(one), one]));
  const latest = new Map<string, TimeRow>();
  const unused: TimeRow[] = [];
  for (const row of rows.toSorted((a, b) => a.at.getTime() - b.at.getTime())) {
    const student = roster.identify(row);
    const sender = directory.identify(row) ?? (student && enrolled.get(student));
    if (sender) latest.set(sender.id, row);
    else unused.push(row);
  }
  const timed = attempts.map((attempt): Attempt => {
    const row = attempt.senders.map(({ id }) => latest.get(id)).find(Boolean);
    // After a later upload that could not be read, the sheet's time is not that of the graded code.
    if (!row || (attempt.code && attempt.failure && attempt.submitted.at)) return attempt;
    // The worksheet's addresses tell apart two students whom Moodle's download only names.
    const withEmail = (one: Student): Student => ({
      ...one,
      email: one.email ?? latest.get(one.id)?.email,
    });
    const submitted = { at: row.at.toISOString(), source: row.place };
    return { ...attempt, senders: attempt.senders.map(withEmail), submitted };
  });
  return { attempts: timed, unused };
}
