// What course.yaml may say. Every scalar arrives as text, so that an id such as 007 stays as typed.

import { messageOf } from "@dragonet/harness/files";
import { EXTENSIONS } from "@dragonet/language";
import { z } from "zod";
import { isTimeZone, notATimeZone } from "./dates.ts";

/** What the file's words are read against. Both throw an explanation. */
interface Readers {
  lab(word: string): string;
  time(text: string): Date;
}

const text = z.string().trim().min(1, "this is empty");
const YES = /^(true|yes|on)$/i;
const NO = /^(false|no|off|never)$/i;

export const timeZone = text.refine(isTimeZone, {
  error: ({ input }) => notATimeZone(input),
});

function read<T>(reader: (word: string) => T): z.ZodType<T> {
  return text.transform((word, context) => {
    try {
      return reader(word);
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  });
}

function number(min: number, max: number, kind: "number" | "whole number" | "percentage") {
  const form = kind === "whole number" ? /^\d+$/ : /^[+-]?\d+(\.\d\d?)?$/;
  return read((word) => {
    const digits = kind === "percentage" ? word.replace(/ ?%$/, "") : word;
    if (form.test(digits) && Number(digits) >= min && Number(digits) <= max) return Number(digits);
    const places = kind === "whole number" ? "" : ", with at most two decimal places";
    throw new Error(`"${word}" is not a ${kind} from ${min} to ${max}${places}`);
  });
}

/** A key with nothing after it is the same as no key. */
function optional<T extends z.ZodType>(schema: T) {
  const blank = (value: unknown): boolean => value === "" || value === "null" || value === "~";
  return z.preprocess(
    (value) => (blank(value) ? undefined : (value ?? undefined)),
    schema.optional(),
  );
}

/** Names the keys that it knows when it meets another, since that is usually a slip of spelling. */
function section<T extends z.ZodRawShape>(shape: T) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `there is no such setting: the choices here are ${Object.keys(shape).join(", ")}`
        : undefined,
  });
}

function exactlyOne(...keys: string[]): [(entry: Record<string, unknown>) => boolean, string] {
  return [
    (entry) => keys.filter((key) => entry[key] !== undefined).length === 1,
    `give exactly one of ${keys.join(", ")}`,
  ];
}

const onOrOff = read((word) => {
  if (YES.test(word) || NO.test(word)) return YES.test(word);
  throw new Error("write on or off");
});
const days = number(0, 365, "whole number");
const lateKeys = {
  graceMinutes: optional(number(0, 10_080, "whole number")),
  percentPerDay: optional(number(0, 100, "percentage")),
  maxDays: optional(days),
  maxSlipDays: optional(days),
  flaggedDays: optional(days),
};

export function courseSchema(readers: Readers, now: Date) {
  const lab = read(readers.lab);
  const time = read(readers.time);
  const release = read((word) => YES.test(word) || (!NO.test(word) && readers.time(word) < now));
  const setting = section({
    id: lab,
    weight: optional(number(0, 1000, "number")),
    due: optional(time),
    releaseHidden: optional(release),
    releaseReference: optional(release),
    late: optional(section(lateKeys)),
  });
  const ruling = { student: text, lab, reason: optional(text) };
  const deadline = section({
    ...ruling,
    lab: optional(lab),
    due: optional(time),
    days: optional(days),
  })
    .refine(...exactlyOne("due", "days"))
    .refine((entry) => entry.lab || !entry.due, "a new due date needs a lab");
  const adjustment = section({
    ...ruling,
    reason: text,
    points: optional(number(-10_000, 10_000, "number")),
    score: optional(number(0, 10_000, "number")),
    excused: optional(text.regex(YES, "write true, or remove the entry").transform(() => true)),
  }).refine(...exactlyOne("points", "score", "excused"));
  const group = section({
    name: text,
    members: z.array(text).min(1),
    labs: optional(z.array(lab)),
  });
  const use = optional(z.enum(["required", "extra", "off"], "write required, extra or off"));
  return section({
    format: optional(z.literal("1", "this Dragonet reads format 1")),
    title: text,
    timeZone: optional(timeZone),
    labs: z
      .array(z.preprocess((item) => (typeof item === "string" ? { id: item } : item), setting))
      .min(1, "set at least one lab"),
    extensions: optional(section(Object.fromEntries(EXTENSIONS.map((name) => [name, use])))),
    extraCredit: optional(number(0, 100, "percentage")),
    drawnShare: optional(number(0, 100, "percentage")),
    counterexamples: optional(onOrOff),
    late: optional(section({ ...lateKeys, slipDays: optional(days) })),
    roster: optional(text),
    groups: optional(z.array(group)),
    deadlines: optional(z.array(deadline)),
    submitted: optional(z.array(section({ ...ruling, at: time }))),
    adjustments: optional(z.array(adjustment)),
  });
}

export type CourseFile = z.infer<ReturnType<typeof courseSchema>>;
