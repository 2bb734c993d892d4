// The results files of Gradescope and PrairieLearn: a test for each part, and the working above.
// Neither is ever given hidden detail to keep back, and neither is given a score that is not known.

import { type CaseSources, type SubmissionRecord, total } from "@dragonet/harness/results";
import {
  jsonWithin,
  type LabText,
  type PartText,
  partOutput,
  studentText,
} from "./student-text.ts";

/** PrairieLearn's limit. Gradescope states none, and a browser has to show it. */
const MAX_BYTES = 1_000_000;

/** `points` is what to scale the mark to, if anything. */
export function gradescopeResults(
  record: SubmissionRecord,
  sources: CaseSources,
  points: number | undefined,
): string {
  const labs = studentText(record, sources);
  const { score, max } = total(record.labs);
  const summaries = labs.map(({ summary }) => summary);
  if (score === null) return gradescopeFailure(summaries.join("\n\n"));
  const scaled = points && max ? Math.round((score * points * 100) / max) / 100 : score;
  if (points && points !== max) {
    summaries.push(`Scaled to this assignment: ${score} / ${max} is ${scaled} / ${points}.`);
  }
  const tests = partsOf(labs).map(({ name, text }, index) => ({
    name,
    name_format: "text",
    number: `${index + 1}`,
    score: text.part.score,
    max_score: text.part.max,
    status: text.part.score === text.part.max ? "passed" : "failed",
    output: partOutput(text),
    output_format: "text",
    visibility: "visible",
  }));
  return jsonWithin(MAX_BYTES, { score: scaled, ...heading(summaries.join("\n\n")), tests });
}

/** It has no tests either, since Gradescope would add them up into a score. */
export function gradescopeFailure(message: string): string {
  return jsonWithin(MAX_BYTES, heading(message));
}

function heading(output: string): object {
  return { output, output_format: "text", stdout_visibility: "hidden" };
}

export function prairieLearnResults(record: SubmissionRecord, sources: CaseSources): string {
  const labs = studentText(record, sources);
  const { score, max } = total(record.labs);
  const message = labs.map(({ summary }) => summary).join("\n\n");
  const ran = labs.some(({ lab }) => lab.problem === undefined);
  if (score === null || max === 0 || (!ran && score === 0)) return prairieLearnFailure(message);
  const tests = partsOf(labs).map(({ name, text }) => ({
    name,
    points: text.part.score,
    max_points: text.part.max,
    output: partOutput(text),
  }));
  // Extra credit cannot take a score past 1.
  return jsonWithin(MAX_BYTES, { gradable: true, score: Math.min(1, score / max), message, tests });
}

export function prairieLearnFailure(message: string): string {
  return jsonWithin(MAX_BYTES, { gradable: false, message, format_errors: [message] });
}

function partsOf(labs: LabText[]): { name: string; text: PartText }[] {
  return labs
    .filter(({ lab }) => !lab.excused)
    .flatMap(({ lab, parts }) =>
      parts.map((text) => ({ name: `${lab.title}: ${text.part.title}`, text })),
    );
}
