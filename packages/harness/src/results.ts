// What a grading run stores. `docs/formats.md` describes the files.

import { z } from "zod";
import { VERDICTS, type Verdict } from "./lab/verdict.ts";

export const verdict = z.custom<Verdict>(
  (name) => typeof name === "string" && Object.hasOwn(VERDICTS, name),
);

/** Null when a fault of the grader left the mark unknown. */
const score = z.number().nullable();

export const span = z.object({ start: z.int(), end: z.int(), line: z.int(), column: z.int() });

export const isolation = z.enum(["bubblewrap", "process"]);

const caseRecord = z.object({
  id: z.string(),
  hidden: z.boolean(),
  /** A hidden case that the course drew from its secret. */
  drawn: z.literal(true).optional(),
  /** It counts towards extra credit, and not towards its part. */
  extra: z.literal(true).optional(),
  verdict,
  cost: z.number().optional(),
  /** Absent for a pass. For a hidden case, only staff may see it. */
  detail: z
    .object({
      path: z.string(),
      message: z.string(),
      logs: z.string(),
      span: span.optional(),
    })
    .optional(),
});

/** A small practice case that the code fails. It is no hidden case, so the student may see it all. */
export const counterexample = z.object({
  part: z.string(),
  topic: z.string(),
  source: z.string(),
  /** In words and outline, for reading. */
  expected: z.string(),
  verdict,
  message: z.string(),
  span: span.optional(),
  logs: z.string(),
  /** What to save in a kit's `labs/NN-name/cases/`. */
  file: z.object({ name: z.string(), text: z.string() }),
});

const topicRecord = z.object({ id: z.string(), cases: z.array(caseRecord) });

const partRecord = z.object({
  id: z.string(),
  title: z.string(),
  score,
  max: z.number(),
  /** The percentage of `max` that its drawn cases carry, if it has any. */
  drawnShare: z.number().optional(),
  topics: z.array(topicRecord),
});

/** `missing` is for someone who is expected to hand in work, and has not. */
const status = z.enum(["graded", "missing", "unreadable", "grader-fault"]);

/** Where an upload came from. `ref` is what that system calls the student. */
export const origin = z.object({
  kind: z.enum(["files", "canvas", "moodle", "gradescope"]),
  name: z.string(),
  ref: z.string().optional(),
});

/** Times are ISO 8601. `flag` is what Canvas says instead of one. */
export const submitted = z.object({
  at: z.string().nullable(),
  source: z.string(),
  flag: z.enum(["late", "on-time"]).optional(),
});

/** The steps from what the cases earned to the mark. Times carry the course's offset. */
const working = z.object({
  raw: score,
  submitted: submitted.nullable(),
  /** This student's own, after any extension. */
  due: z.string().nullable(),
  /** In words, each entry of the course's `deadlines` that moved it. */
  deadlines: z.array(z.string()),
  /** Null if it is not known. */
  daysLate: z.int().nullable(),
  slipDays: z.int(),
  slipDaysLeft: z.int(),
  penaltyPercent: z.number(),
  penalty: z.number(),
  adjustments: z.array(
    z.object({
      kind: z.enum(["points", "score", "excused"]),
      value: z.number(),
      reason: z.string(),
    }),
  ),
  /** Why the mark is held back, if it is. */
  held: z.string().optional(),
});

export const labRecord = z.object({
  id: z.string(),
  title: z.string(),
  /** The mark that counts: after lateness and adjustments. */
  score,
  max: z.number(),
  /** Why no case could run. It comes from the source alone, so the student may see it. */
  problem: z.string().optional(),
  parts: z.array(partRecord),
  /** Extra credit, if the course offers any. `score` includes it, and `max` does not. */
  extra: z.object({ score, max: z.number() }).optional(),
  status: status.optional(),
  working: working.optional(),
  /** It is left out of this student's totals. */
  excused: z.literal(true).optional(),
  origin: origin.optional(),
  /** The group whose work this is. */
  group: z.string().optional(),
  /** All but `isolation` are fingerprints: while none changes, no verdict does. */
  provenance: z
    .object({
      code: z.string(),
      cases: z.string(),
      judge: z.string(),
      kit: z.string(),
      isolation: z.string(),
    })
    .optional(),
  /** At most one for each part. */
  counterexamples: z.array(counterexample).optional(),
  /** The known mistakes that it has probably made, each with its `part/topic`. */
  diagnoses: z.array(z.object({ description: z.string(), topic: z.string() })).optional(),
  /** What the student should know, though it cost no marks. */
  notes: z.array(z.string()).optional(),
  /** The student may see hidden cases in full. It is set when a page is made, never stored. */
  hiddenReleased: z.boolean().optional(),
});

export const submissionRecord = z.object({
  format: z.literal(1),
  id: z.string(),
  name: z.string().optional(),
  email: z.string().optional(),
  /** Whatever else the student goes by, in the roster or in an LMS. */
  aliases: z.array(z.string()).optional(),
  /** The course has a roster, and this is nobody on it. */
  unknown: z.literal(true).optional(),
  /** The weighted percentage over the labs graded so far. */
  percent: score.optional(),
  status,
  /** The cause of any other status than `graded`. */
  problem: z.string().optional(),
  labs: z.array(labRecord),
});

export const runRecord = z.object({
  format: z.literal(1),
  isolation,
  submissions: z.array(z.string()),
  /** The file that holds each submission's record, in the same order. */
  files: z.array(z.string()),
  /** Every lab that has been graded into the folder. */
  labs: z.array(z.string()),
  /** The course that the marks follow. The fingerprint covers what can change a mark. */
  course: z.object({ folder: z.string().nullable(), fingerprint: z.string() }),
  /** The stored ledger of what was handed in, from which the marks can be worked out again. */
  ledger: z.string(),
  /** The text of each case as it was graded, by path. */
  sources: z.record(z.string(), z.string()),
});

export type Origin = z.infer<typeof origin>;
export type Submitted = z.infer<typeof submitted>;
export type Working = z.infer<typeof working>;
export type CaseRecord = z.infer<typeof caseRecord>;
export type Counterexample = z.infer<typeof counterexample>;
export type TopicRecord = z.infer<typeof topicRecord>;
export type PartRecord = z.infer<typeof partRecord>;
export type LabRecord = z.infer<typeof labRecord>;
export type SubmissionRecord = z.infer<typeof submissionRecord>;
export type RunRecord = z.infer<typeof runRecord>;
export type CaseSources = RunRecord["sources"];

/** Adds in hundredths, so that no total reads 4.000000001. An unknown mark makes it unknown. */
export function total(all: { score: number | null; max: number; excused?: boolean }[]): {
  score: number | null;
  max: number;
} {
  const marks = all.filter(({ excused }) => !excused);
  const sum = (values: number[]): number =>
    values.reduce((hundredths, value) => hundredths + Math.round(value * 100), 0) / 100;
  const known = marks.flatMap((mark) => mark.score ?? []);
  return {
    score: known.length === marks.length ? sum(known) : null,
    max: sum(marks.map((mark) => mark.max)),
  };
}

export function casesOf({ parts }: LabRecord): CaseRecord[] {
  return parts.flatMap(({ topics }) => topics.flatMap(({ cases }) => cases));
}
