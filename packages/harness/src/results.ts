// What a grading run stores. `docs/formats.md` describes the files.

import { z } from "zod";
import { VERDICTS, type Verdict } from "./lab/verdict.ts";

const verdict = z.custom<Verdict>(
  (name) => typeof name === "string" && Object.hasOwn(VERDICTS, name),
);

/** Null when a fault of the grader left the mark unknown. */
const score = z.number().nullable();

const caseRecord = z.object({
  id: z.string(),
  hidden: z.boolean(),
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
      span: z.object({ start: z.int(), end: z.int(), line: z.int(), column: z.int() }).optional(),
    })
    .optional(),
});

const topicRecord = z.object({ id: z.string(), cases: z.array(caseRecord) });

const partRecord = z.object({
  id: z.string(),
  title: z.string(),
  score,
  max: z.number(),
  topics: z.array(topicRecord),
});

const labRecord = z.object({
  id: z.string(),
  title: z.string(),
  score,
  max: z.number(),
  /** Why no case could run. It comes from the source alone, so the student may see it. */
  problem: z.string().optional(),
  parts: z.array(partRecord),
  /** Extra credit, if the course offers any. `score` includes it, and `max` does not. */
  extra: z.object({ score, max: z.number() }).optional(),
});

export const submissionRecord = z.object({
  format: z.literal(1),
  id: z.string(),
  status: z.enum(["graded", "unreadable", "grader-fault"]),
  /** The cause of any other status than `graded`. */
  problem: z.string().optional(),
  labs: z.array(labRecord),
});

export const runRecord = z.object({
  format: z.literal(1),
  isolation: z.enum(["bubblewrap", "process"]),
  submissions: z.array(z.string()),
  /** The text of each case as it was graded, by path. */
  sources: z.record(z.string(), z.string()),
});

export type CaseRecord = z.infer<typeof caseRecord>;
export type TopicRecord = z.infer<typeof topicRecord>;
export type PartRecord = z.infer<typeof partRecord>;
export type LabRecord = z.infer<typeof labRecord>;
export type SubmissionRecord = z.infer<typeof submissionRecord>;
export type RunRecord = z.infer<typeof runRecord>;

/** Adds in hundredths, so that no total reads 4.000000001. An unknown mark makes it unknown. */
export function total(marks: { score: number | null; max: number }[]): {
  score: number | null;
  max: number;
} {
  const sum = (values: number[]): number =>
    values.reduce((hundredths, value) => hundredths + Math.round(value * 100), 0) / 100;
  const known = marks.flatMap((mark) => mark.score ?? []);
  return {
    score: known.length === marks.length ? sum(known) : null,
    max: sum(marks.map((mark) => mark.max)),
  };
}
