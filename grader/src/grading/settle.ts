// The end of a run: every student's record is worked out again, and all take effect at once.

import type { LabRecord, RunRecord, SubmissionRecord } from "@dragonet/harness/results";
import type { Course, Ruling } from "../course/course.ts";
import { type Change, changesBetween } from "./changes.ts";
import { toCsv } from "./csv.ts";
import type { Ledger } from "./ledger.ts";
import type { Output } from "./output.ts";
import { courseFingerprint, Records } from "./records.ts";

/** A record without its cases, small enough to hold for a whole class. */
export type Summary = Omit<SubmissionRecord, "labs"> & { labs: LabSummary[] };
export type LabSummary = Omit<LabRecord, "parts">;

export interface Settlement {
  summaries: Summary[];
  /** Null on the first run. */
  changes: Change[] | null;
  changesFile: string;
  idle: Ruling[];
}

export function summarise(record: SubmissionRecord): Summary {
  return { ...record, labs: record.labs.map(({ parts: _, ...lab }) => lab) };
}

export function settle(
  course: Course,
  ledger: Ledger,
  output: Output,
  graded: Pick<RunRecord, "isolation" | "sources">,
): Settlement {
  const previous = output.readRun();
  const unseen = new Map(previous?.submissions.map((id, index) => [id, previous.files[index]]));
  const records = new Records(course, ledger, output);
  const changes: Change[] = [];
  const files: string[] = [];
  const compare = (id: string, record: SubmissionRecord | null): void => {
    for (const change of changesBetween(output.readSubmission(id), record)) changes.push(change);
  };
  const summaries = records.people.all.map((person) => {
    const record = records.of(person);
    const file = output.saveSubmission(record);
    if (unseen.has(record.id) && unseen.get(record.id) !== file) compare(record.id, record);
    unseen.delete(record.id);
    files.push(file);
    return summarise(record);
  });
  for (const id of unseen.keys()) compare(id, null);

  const changesFile = `results/changes/run-${ledger.runs}.csv`;
  const rows = changes.map(({ id, lab, before, after, why }) => [id, lab, before, after, why]);
  output.write(changesFile, toCsv([["id", "lab", "before", "after", "why"], ...rows]));
  const run: RunRecord = {
    format: 1,
    isolation: graded.isolation,
    submissions: summaries.map(({ id }) => id),
    files,
    labs: ledger.labs.map(({ id }) => id).sort(),
    course: { folder: course.folder, fingerprint: courseFingerprint(course) },
    ledger: output.store(ledger),
    sources: { ...previous?.sources, ...graded.sources },
  };
  const stored = ledger.attempts.flatMap(({ code, verdicts }) =>
    [code ?? [], verdicts ?? []].flat(),
  );
  output.commit(run, summaries.map(publicSummary), stored);
  return { summaries, changes: previous && changes, changesFile, idle: records.idle };
}

/** An entry of results.json. */
function publicSummary({ id, name, status, problem, unknown, percent, labs }: Summary): object {
  const marks = labs.map(({ id, score, max, status, excused, working }) => {
    const { raw, daysLate, slipDays, penalty } = working ?? {};
    return { id, score, max, status, excused, raw, daysLate, slipDays, penalty };
  });
  return { id, name, status, problem, unknown, percent, labs: marks };
}
