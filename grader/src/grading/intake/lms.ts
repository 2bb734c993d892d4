// The bulk downloads of Canvas, Moodle and Gradescope, each recognised by the names in it.

import { decodeText, InputError } from "@dragonet/harness/files";
import type { Submitted } from "@dragonet/harness/results";
import { required } from "@dragonet/language";
import { isMap, isSeq, parseDocument } from "yaml";
import type { Student } from "../../course/course.ts";
import { parseTime } from "../../course/dates.ts";
import { isArchiveName } from "./archive.ts";
import { Budget, folderOf, type Item, SUBMISSION_LIMITS } from "./tree.ts";
import { NO_TIME, plainUploads, type Upload } from "./upload.ts";

const CANVAS =
  /^(?<name>.*?)(?<late>_LATE|_late)?_(?<user>[1-9]\d*)_(?:(?<serial>[1-9]\d*)_(?<file>.+)|(?:text|link)\.html)$/;
const CANVAS_ANONYMOUS =
  /^(?<late>LATE_)?(?<user>anon_[A-Za-z\d]+)_(?:(?<serial>\d+)_(?<file>.+)|(?:text|link)\.html)$/;
const MOODLE = /^(?<name>.*?)_(?<user>\d+)_assignsubmission_[a-z]+_?(?<file>.*)$/;
const GRADESCOPE_METADATA = "submission_metadata.yml";

type Fields = Partial<Record<"name" | "late" | "user" | "serial" | "file", string>>;
type Named = Fields & { item: Item; user: string };

/** Null if the items are not an LMS's download. */
export async function lmsUploads(items: Item[], groups: string[]): Promise<Upload[] | null> {
  return (await gradescope(items)) ?? moodle(items, groups) ?? canvas(items);
}

/** Sorts items by the user in their names. Those that fit no pattern are strays. */
function sortByUser(items: Item[], patterns: RegExp[]): { users: Named[][]; strays: Item[] } {
  const users = new Map<string, Named[]>();
  const strays: Item[] = [];
  for (const item of items) {
    const fields: Fields =
      patterns.map((pattern) => pattern.exec(item.name)).find(Boolean)?.groups ?? {};
    const { user } = fields;
    if (user === undefined) strays.push(item);
    else if (users.has(user)) users.get(user)?.push({ ...fields, user, item });
    else users.set(user, [{ ...fields, user, item }]);
  }
  return { users: [...users.values()], strays };
}

function canvas(items: Item[]): Upload[] | null {
  const { users, strays } = sortByUser(items, [CANVAS_ANONYMOUS, CANVAS]);
  // Names such as ada_2027_10_final.zip fit the pattern too, but do not number people and files.
  const serials = users.flat().flatMap(({ serial }) => serial ?? []);
  const numbered =
    users.every((files) => new Set(files.map(({ name }) => name)).size === 1) &&
    new Set(serials).size * 2 > serials.length;
  if (users.length === 0 || users.flat().length < strays.length || !numbered) return null;
  const uploads = users.map((files): Upload => {
    const newestFirst = files.toSorted((a, b) => Number(b.serial ?? 0) - Number(a.serial ?? 0));
    const { user, name, late, item } = required(newestFirst[0], "a user's file");
    return {
      senders: [{ id: user, name, aliases: [`canvas:${user}`] }],
      origin: { kind: "canvas", name: item.name, ref: user },
      submitted: { at: null, source: "Canvas", flag: late ? "late" : "on-time" },
      attempts: canvasAttempts(newestFirst.map(({ item, file }) => renamed(item, file))),
    };
  });
  return [...uploads, ...plainUploads(strays)];
}

/** Each archive is an attempt, and loose files are one together. A re-upload gains `-1`. */
function canvasAttempts(newestFirst: Item[]): Item[] {
  const original = (item: Item): Item => renamed(item, item.name.replace(/-\d+(?=\.\w+$)/, ""));
  const archives = newestFirst.filter(({ name }) => isArchiveName(name));
  const loose = newestFirst.filter(({ name }) => !isArchiveName(name)).toReversed();
  // The student's own name for a file may have ended in a number too, so both names are kept.
  const files = new Map(
    loose.flatMap((item) => [item, original(item)]).map((item) => [item.name, item]),
  );
  if (archives.length === 0 && loose.length === 1 && !/\.[jt]s$/.test(loose[0]?.name ?? ""))
    return loose;
  return [
    ...archives.map(original),
    ...(files.size > 0 ? [folderOf("", [...files.values()])] : []),
  ];
}

function renamed(item: Item, name: string | undefined): Item {
  return name ? { ...item, name } : item;
}

function moodle(items: Item[], groups: string[]): Upload[] | null {
  const { users, strays } = sortByUser(items, [MOODLE]);
  // A student chooses the end of a file's name, so one such name must not decide for a whole class.
  if (users.flat().length <= strays.length) return null;
  const counts = new Map<string | undefined, number>();
  for (const [first] of users) counts.set(first?.name, (counts.get(first?.name) ?? 0) + 1);
  const uploads = users.map((files): Upload => {
    const { user, name: full = "", item } = required(files[0], "a user's file");
    const group = groups.find((name) => full.startsWith(`${name}-`));
    const name = group ? full.slice(group.length + 1) : full;
    // Moodle numbers a student afresh in each assignment, so only the name lasts the term.
    const id = counts.get(full) === 1 && name !== "Participant" ? name : `${name} ${user}`;
    const contents = files.flatMap(({ item, file }) =>
      item.kind === "folder" && !file ? item.children() : renamed(item, file),
    );
    return {
      senders: [{ id, name, aliases: [`moodle:${user}`] }],
      origin: { kind: "moodle", name: item.name, ref: user },
      submitted: NO_TIME,
      attempts: [folderOf("", contents)],
    };
  });
  return [...uploads, ...plainUploads(strays)];
}

async function gradescope(items: Item[]): Promise<Upload[] | null> {
  const file = items.find(({ name }) => name === GRADESCOPE_METADATA);
  if (file?.kind !== "file") return null;
  const text = decodeText(await new Budget(SUBMISSION_LIMITS).read(file));
  // Each entry is parsed alone: the file is large, and a stray `...` line can split it.
  const pieces = text.replace(/^\.\.\.\s*$/gm, "").split(/^(?=submission_\d+:)/m);
  const entries = new Map(pieces.map((piece) => [piece.slice(0, piece.indexOf(":")), piece]));
  return items
    .filter((item) => item !== file)
    .map((item) => {
      const { senders, submitted } = gradescopeEntry(entries.get(item.name) ?? "", item.name);
      return {
        senders: senders.length > 0 ? senders : [{ id: item.name, aliases: [] }],
        origin: { kind: "gradescope", name: item.name },
        submitted,
        attempts: [item],
      };
    });
}

function gradescopeEntry(text: string, key: string): { senders: Student[]; submitted: Submitted } {
  const entry = parseDocument(text, { schema: "failsafe" }).get(key);
  const field = (node: unknown, name: string): string | undefined => {
    const value = isMap(node) ? node.get(name) : undefined;
    return typeof value === "string" && value ? value : undefined;
  };
  const submitters = isMap(entry) ? entry.get(":submitters") : undefined;
  const senders = (isSeq(submitters) ? submitters.items : []).flatMap((person) => {
    const [name, sid, email] = [":name", ":sid", ":email"].map((key) => field(person, key));
    const id = email ?? sid ?? name;
    return id ? { id, name, email, aliases: sid ? [sid] : [] } : [];
  });
  try {
    const at = parseTime(field(entry, ":created_at") ?? "", "UTC").toISOString();
    return { senders, submitted: { at, source: "Gradescope" } };
  } catch (error) {
    if (error instanceof InputError) return { senders, submitted: NO_TIME };
    throw error;
  }
}
