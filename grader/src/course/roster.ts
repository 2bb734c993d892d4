// The class list, and telling which of its students a name or an id means.

import { InputError } from "@dragonet/harness/files";
import type { Student } from "./course.ts";
import { cellText, findColumn, heading, type Row, readSheet, type Sheet } from "./sheet.ts";

const EMAIL = ["email", "emailaddress", "mail"];
export const NAME_COLUMNS = ["name", "fullname", "studentname", "student"];
const FIRST_NAME = ["firstname", "givenname", "first"];
const LAST_NAME = ["lastname", "surname", "familyname", "last"];

/** Any of these identifies a student. The first that a row fills in is that student's id. */
export const ID_COLUMNS = [
  ...["id", "studentid", "sid", "studentnumber", "idnumber", "sisuserid", "userid"],
  ...["username", "login", "loginid", "sisloginid", "netid", ...EMAIL],
  ...["canvasid", "github", "githubusername", "alias"],
];

/** Rows of a Canvas gradebook that are not people. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

export function readRoster(path: string): Student[] {
  const sheet = readSheet(
    path,
    (headings) => headings.some((name) => ID_COLUMNS.includes(name)),
    'a column such as "id", "username" or "email"',
  );
  const lines = new Map<string, number>();
  const students = sheet.rows.flatMap((row) => {
    const student = studentOf(sheet, row);
    if (!student) return [];
    const earlier = lines.get(fold(student.id));
    if (earlier)
      throw new InputError(`${path}:${row.line}: ${student.id} is on line ${earlier} too`);
    lines.set(fold(student.id), row.line);
    return student;
  });
  if (students.length === 0) throw new InputError(`${path} lists no students`);
  return students;
}

/** Null for a row that names nobody. `spareId` serves a row that fills in no id column. */
export function studentOf(sheet: Sheet, { line, cells }: Row, spareId = ""): Student | null {
  const cell = (names: string[]): string => cellText(cells[findColumn(sheet, names)]);
  const name = cell(NAME_COLUMNS) || `${cell(FIRST_NAME)} ${cell(LAST_NAME)}`.trim();
  const repeatsHeader = cells.every(
    (text, at) => heading(text) === heading(sheet.header[at] ?? ""),
  );
  if (NOT_A_STUDENT.test(name) || repeatsHeader) return null;
  const headings = sheet.header.map(heading);
  const [id = spareId, ...aliases] = ID_COLUMNS.flatMap((column) =>
    cells.filter((_, at) => headings[at] === column).map(cellText),
  ).filter(Boolean);
  if (!heading(id + name)) return null;
  if (!id) throw new InputError(`${sheet.path}:${line}: ${name} has no id`);
  const mangled = [id, ...aliases].find((text) => /^\d[.,]\d+E\+\d+$/i.test(text));
  if (mangled) {
    const advice = "format the column as text and save it again";
    throw new InputError(
      `${sheet.path}:${line}: a spreadsheet made an id into ${mangled}: ${advice}`,
    );
  }
  return { id, name: name || undefined, email: cell(EMAIL) || undefined, aliases };
}

/** Spreadsheets drop leading zeros, and people vary letter case. */
export function fold(id: string): string {
  return id
    .normalize("NFC")
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
}

/** "Lovelace, Ada" and "ada_lovelace" are one name. */
function foldName(name: string): string {
  const ordered = name.replace(/^([^,]*),(.*)$/, "$2 $1");
  return heading(ordered);
}

/** Finds students by anything that they go by. A word that fits two students finds neither. */
export class Directory<T extends Student> {
  private readonly byId = new Map<string, T | null>();
  private readonly byAlias = new Map<string, T | null>();
  private readonly byName = new Map<string, T | null>();

  constructor(students: T[]) {
    const add = (map: Map<string, T | null>, key: string, student: T): void => {
      if (key) map.set(key, map.has(key) && map.get(key) !== student ? null : student);
    };
    for (const student of students) {
      add(this.byId, fold(student.id), student);
      for (const alias of student.aliases) add(this.byAlias, fold(alias), student);
      const name = student.name ?? "";
      add(this.byName, foldName(name), student);
      // Canvas runs a name together, surname first.
      add(
        this.byName,
        heading(name.includes(",") ? name : name.replace(/^(.*) (.*)$/, "$2$1")),
        student,
      );
    }
  }

  /** The words are tried in order, so the surest goes first. */
  find(words: string[]): T | undefined {
    for (const word of words) {
      const found =
        this.byId.get(fold(word)) ??
        this.byAlias.get(fold(word)) ??
        this.byName.get(foldName(word));
      if (found) return found;
    }
    return undefined;
  }

  /** One system's number can be another student's in the next, so it must not defy the name. */
  identify({ id, name = "", email = "", aliases }: Student): T | undefined {
    const found = this.find([email, ...aliases, id]);
    const named = this.find([name]);
    // A name alone does not outweigh an address that differs.
    if (!found)
      return email && named?.email && fold(email) !== fold(named.email) ? undefined : named;
    if (!named || found === named) return found;
    return /^\d+$/.test(id) ? undefined : found;
  }
}
