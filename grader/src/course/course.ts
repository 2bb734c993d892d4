// A course: which labs it sets, when, and how they count.

import { EXTENSIONS, type Extension } from "@dragonet/language";

export interface Course {
  title: string;
  /** Holds course.yaml, and any `labs/` and `solutions/` of its own. Null for the built-in course. */
  folder: string | null;
  /** What drawn cases and report keys come from. Without one, the draw is public. */
  secret: string | null;
  /** An IANA name, in which dates are read and shown. */
  timeZone: string;
  labs: LabSetting[];
  /** An extension that is absent is off, and no case uses it. */
  extensions: Partial<Record<Extension, "required" | "extra">>;
  /** What a lab's extra-credit cases are worth together, as a percentage of its points. */
  extraCredit: number;
  /** The percentage of a part's points that the cases drawn from the secret carry. */
  drawnShare: number;
  /** Whether a hidden failure starts a search for a counterexample to show. */
  counterexamples: boolean;
  /** Null if the course keeps none. */
  roster: Student[] | null;
  /** How many late days each student has for the term, free of penalty. */
  slipDays: number;
  groups: Group[];
  deadlines: Deadline[];
  submitted: StatedTime[];
  adjustments: Adjustment[];
}

export interface LabSetting {
  id: string;
  /** Its share of the course's total, relative to the other labs' weights. */
  weight: number;
  due: Date | null;
  /** Whether reports show hidden cases in full. A date in course.yaml is compared with now. */
  hiddenReleased: boolean;
  /** Whether the kit and the site may carry its reference. Likewise. */
  referenceReleased: boolean;
  late: LatePolicy;
}

export interface LatePolicy {
  graceMinutes: number;
  /** Of the score earned, for each day or part of one that no slip day covers. */
  percentPerDay: number;
  /** Work with more penalised days than this earns nothing. */
  maxDays: number | null;
  /** The most slip days that one lab may take. */
  maxSlipDays: number | null;
  /** How late work counts as when all that is known is Canvas's flag. Null holds the mark back. */
  flaggedDays: number | null;
}

export interface Student {
  id: string;
  name?: string;
  email?: string;
  /** Whatever else they go by: a login, an LMS's id, a repository's name. */
  aliases: string[];
}

export interface Group {
  name: string;
  members: string[];
  /** Null for every lab. */
  labs: string[] | null;
}

/** A decision about one student, or about each member of a group. */
export interface Ruling {
  student: string;
  /** Null for every lab. */
  lab: string | null;
  reason?: string;
  /** `course.yaml:LINE` */
  place: string;
}

/** A new due date, or some days added to the lab's. */
export interface Deadline extends Ruling {
  due?: Date;
  days?: number;
}

export interface StatedTime extends Ruling {
  at: Date;
}

/** Exactly one of: points to add, a score to set, or leave to skip the lab. */
export interface Adjustment extends Ruling {
  reason: string;
  points?: number;
  score?: number;
  excused?: boolean;
}

export function withEveryExtension(course: Course): Course {
  const required = EXTENSIONS.map((name) => [name, "required" as const]);
  return { ...course, extensions: Object.fromEntries(required) };
}

export function fallDueTogether({ labs }: Course, ids: string[]): boolean {
  const times = labs.filter(({ id }) => ids.includes(id)).map(({ due }) => due?.getTime());
  return new Set(times).size <= 1;
}

type Language = Pick<Course, "extensions">;

/** Whether the course has on every extension that a case needs. */
export function allows({ extensions }: Language, needed: Extension[]): boolean {
  return needed.every((name) => extensions[name]);
}

/** Whether a case that needs these counts towards extra credit. */
export function isExtra({ extensions }: Language, needed: Extension[]): boolean {
  return needed.some((name) => extensions[name] === "extra");
}
