// Reading a course's folder. Every mistake in course.yaml is reported with its line.

import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { selectLabs } from "@dragonet/cli";
import { InputError, readText } from "@dragonet/harness/files";
import { required } from "@dragonet/language";
import { z } from "zod";
import type { Course, LabSetting, LatePolicy, Ruling } from "./course.ts";
import { type CourseFile, courseSchema, timeZone } from "./course-schema.ts";
import { parseTime } from "./dates.ts";
import { listLabs } from "./labs.ts";
import { ROOT } from "./root.ts";
import { Directory, fold, readRoster } from "./roster.ts";
import { readSecret, SECRET_FILE } from "./secret.ts";
import { heading } from "./sheet.ts";
import { YamlFile } from "./yaml-file.ts";

export const COURSE_FILE = "course.yaml";
export const ROSTER_FILE = "roster.csv";
const MAX_BYTES = 2 ** 20;

/** The core labs and the core language, with no dates and nothing released. */
export function builtInCourse(): Course {
  const core = z
    .array(z.string())
    .parse(JSON.parse(readFileSync(join(ROOT, "labs/core.json"), "utf8")));
  return {
    title: "Build a C compiler",
    folder: null,
    secret: null,
    timeZone: "UTC",
    labs: core.map((id) => labSetting({ id }, {})),
    extensions: {},
    extraCredit: 10,
    drawnShare: 25,
    counterexamples: true,
    roster: null,
    slipDays: 0,
    groups: [],
    deadlines: [],
    submitted: [],
    adjustments: [],
  };
}

/** `path` is a course's folder or its course.yaml. Without one, this is the built-in course. */
export async function loadCourse(path: string | undefined, now = new Date()): Promise<Course> {
  if (path === undefined) return builtInCourse();
  const file = statSync(path).isDirectory() ? join(path, COURSE_FILE) : path;
  if (!existsSync(file)) {
    throw new InputError(`${path} has no ${COURSE_FILE}: "dragonet init ${path}" writes one`);
  }
  return readCourse(file, now);
}

function readSettings(yaml: YamlFile, folder: string, now: Date): CourseFile {
  const zone = yaml.parse(z.object({ timeZone: timeZone.optional() })).timeZone;
  const known = listLabs({ folder });
  const readers = {
    lab: (word: string): string => required(selectLabs(known, word.replaceAll(",", " "))[0], word),
    time: (word: string): Date => {
      if (!zone) throw new InputError("a date needs a timeZone at the top of the file");
      return parseTime(word, zone);
    },
  };
  return yaml.parse(courseSchema(readers, now));
}

function readCourse(path: string, now: Date): Course {
  const yaml = new YamlFile(path, readText(path, MAX_BYTES));
  const folder = dirname(path);
  const file = readSettings(yaml, folder, now);
  const placed = <T extends { lab?: string }>(key: string, entries: T[] = []) =>
    entries.map((entry, index) => ({
      ...entry,
      lab: entry.lab ?? null,
      place: `${basename(path)}:${yaml.lineOf([key, index])}`,
    }));
  const extensions = Object.entries(file.extensions ?? {}).filter(
    ([, use]) => use && use !== "off",
  );
  const secretFile = join(folder, SECRET_FILE);
  const usual = builtInCourse();
  const course: Course = {
    title: file.title,
    folder: resolve(folder),
    secret: existsSync(secretFile) ? readSecret(secretFile) : null,
    timeZone: file.timeZone ?? usual.timeZone,
    labs: file.labs.map((lab) => labSetting(lab, file.late)),
    extensions: Object.fromEntries(extensions),
    extraCredit: file.extraCredit ?? usual.extraCredit,
    drawnShare: file.drawnShare ?? usual.drawnShare,
    counterexamples: file.counterexamples ?? usual.counterexamples,
    roster: findRoster(yaml, folder, file.roster),
    slipDays: file.late?.slipDays ?? 0,
    groups: (file.groups ?? []).map((group) => ({ ...group, labs: group.labs ?? null })),
    deadlines: placed("deadlines", file.deadlines),
    submitted: placed("submitted", file.submitted),
    adjustments: placed("adjustments", file.adjustments),
  };
  checkReferences(course, yaml);
  return course;
}

export function labSetting(lab: CourseFile["labs"][number], late: CourseFile["late"]): LabSetting {
  const rule = (key: keyof LatePolicy): number | null => lab.late?.[key] ?? late?.[key] ?? null;
  return {
    id: lab.id,
    weight: lab.weight ?? 1,
    due: lab.due ?? null,
    hiddenReleased: lab.releaseHidden ?? false,
    referenceReleased: lab.releaseReference ?? false,
    late: {
      graceMinutes: rule("graceMinutes") ?? 0,
      percentPerDay: rule("percentPerDay") ?? 0,
      maxDays: rule("maxDays"),
      maxSlipDays: rule("maxSlipDays"),
      flaggedDays: rule("flaggedDays"),
    },
  };
}

function findRoster(yaml: YamlFile, folder: string, named: string | undefined): Course["roster"] {
  const path = named && isAbsolute(named) ? named : join(folder, named ?? ROSTER_FILE);
  if (existsSync(path)) return readRoster(path);
  if (named) yaml.refuse([{ path: ["roster"], message: `there is no file ${path}` }]);
  return null;
}

/** What no single entry shows: repeats, and names of labs or students that the course lacks. */
function checkReferences(course: Course, yaml: YamlFile): void {
  const problems: { path: PropertyKey[]; message: string }[] = [];
  const seen = new Set<string>();
  const once = (key: string, path: PropertyKey[], message: string): void => {
    if (seen.has(key)) problems.push({ path, message });
    seen.add(key);
  };
  const directory = new Directory(course.roster ?? []);
  const identify = (name: string, path: PropertyKey[]): string => {
    const student = directory.find([name]);
    const message = `"${name}" is not exactly one student of the roster`;
    if (course.roster && !student) problems.push({ path, message });
    return fold(student?.id ?? name);
  };
  const labs = course.labs.map(({ id }) => id);
  for (const [index, id] of labs.entries()) once(id, ["labs", index], `${id} is listed twice`);
  course.groups.forEach((group, index) => {
    once(`group ${heading(group.name)}`, ["groups", index], `two groups are called ${group.name}`);
    group.members.forEach((name, at) => {
      const path = ["groups", index, "members", at];
      const id = identify(name, path);
      for (const lab of group.labs ?? labs) once(`${lab} ${id}`, path, `${name} is in two groups`);
    });
  });
  for (const key of ["deadlines", "submitted", "adjustments"] as const) {
    course[key].forEach(({ student, lab }: Ruling, index) => {
      if (!seen.has(`group ${heading(student)}`)) identify(student, [key, index, "student"]);
      const setting = course.labs.find(({ id }) => id === lab);
      const path = [key, index, "lab"];
      if (lab && !setting) problems.push({ path, message: `the course does not set ${lab}` });
      if (key === "deadlines" && setting?.due === null) {
        problems.push({ path, message: `${lab} has no due date to extend` });
      }
    });
  }
  if (problems.length > 0) yaml.refuse(problems);
}
