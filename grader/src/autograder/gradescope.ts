// What Gradescope says about a submission, and how the course applies to it.

import { readFileSync } from "node:fs";
import { z } from "zod";
import type { Course, Ruling } from "../course/course.ts";
import { heading } from "../course/sheet.ts";
import type { Upload } from "../grading/intake/upload.ts";

const time = z.string().pipe(z.coerce.date());
const words = z.union([z.string(), z.number().transform(String)]).nullish();

const metadataSchema = z.object({
  created_at: time,
  users: z.array(z.object({ id: words, email: words })),
  assignment: z.object({ due_date: time.nullish() }),
});

interface Metadata extends Pick<Upload, "senders" | "submitted"> {
  due: Date | null;
}

/** Throws if it cannot be read: a guess could excuse lateness, or lose an extension. */
export function readMetadata(path: string): Metadata {
  const { created_at, users, assignment } = metadataSchema.parse(
    JSON.parse(readFileSync(path, "utf8")),
  );
  // Students choose their own names, and must not be able to choose another's extension.
  const senders = users.map(({ id, email }) => ({
    id: email || `gradescope:${id}`,
    email: email || undefined,
    aliases: [],
  }));
  return {
    // An instructor's trial run has no users.
    senders: senders.length > 0 ? senders : [{ id: "trial run", aliases: [] }],
    submitted: { at: created_at.toISOString(), source: "Gradescope" },
    due: assignment.due_date ?? null,
  };
}

/** Partners get one score and read one page, so a decision about one of them is left out. */
export function courseOnGradescope(course: Course, { due, senders }: Metadata): Course {
  const groups = new Set(course.groups.map(({ name }) => heading(name)));
  const applies = ({ student }: Ruling): boolean =>
    senders.length === 1 || groups.has(heading(student));
  return {
    ...course,
    labs: course.labs.map((lab) => ({ ...lab, due: lab.due ?? due })),
    deadlines: course.deadlines.filter(applies),
    // A time that was stated for an earlier upload must not cover every later one.
    submitted: [],
    // Gradescope has no way to say that someone is excused.
    adjustments: course.adjustments.filter((item) => applies(item) && !item.excused),
  };
}

/** What the gradebook will take into account, and this page cannot. */
export function caveats({ slipDays }: Course, { senders }: Metadata): string[] {
  const notes = [];
  if (slipDays > 0) notes.push("slip days are counted here as if no other assignment took any.");
  if (senders.length > 1)
    notes.push("one partner's own extension or adjustment is not shown here.");
  return notes;
}
