// A student's report as plain text, for the formats that another program will display.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import type {
  CaseRecord,
  CaseSources,
  Counterexample,
  LabRecord,
  PartRecord,
  SubmissionRecord,
} from "@dragonet/harness/results";
import { cut } from "@dragonet/harness/run";
import { excerpt } from "@dragonet/language/internal";
import {
  commandFor,
  counterexampleIn,
  diagnosesIn,
  formatMark,
  forStudent,
  hiddenSummary,
  workingLines,
} from "@dragonet/site/reports";

export const GRADER_FAILED =
  "The grader failed, through no fault of this submission, so there is no mark yet. Tell the course staff.";

/** It is made only from a redacted record. */
export interface LabText {
  lab: LabRecord;
  /** The mark, its working, and the count of hidden cases. */
  summary: string;
  parts: PartText[];
}

export interface PartText {
  part: PartRecord;
  /** A line for each topic. */
  tally: string;
  /** Empty if it has none. */
  counterexample: string;
  /** `text` is empty for a pass, and for a case that the student may not see. */
  cases: { item: CaseRecord; topic: string; text: string }[];
}

const SOURCE_CHARACTERS = 2000;

export function studentText(record: SubmissionRecord, sources: CaseSources): LabText[] {
  return forStudent(record).labs.map((lab) => ({
    lab,
    summary: summaryOf(lab),
    parts: lab.parts.map((part) => ({
      part,
      tally: part.topics.map(({ id, cases }) => `${id}: ${tallyOf(cases)}`).join("\n"),
      counterexample: counterexampleText(lab.id, counterexampleIn(lab, part.id)),
      cases: part.topics.flatMap(({ id: topic, cases }) =>
        cases.map((item) => ({ item, topic, text: failureOf(item, sources) })),
      ),
    })),
  }));
}

/** The tally comes first, so that it survives a cut. Unwritten tasks are named once each. */
export function partOutput({ tally, counterexample, cases }: PartText): string {
  const unwritten = cases.filter(({ item }) => item.verdict === "not-implemented");
  const tasks = new Set(unwritten.flatMap(({ item }) => item.detail?.message.split("\n")[0] ?? []));
  const failures = cases.filter(({ item }) => item.verdict !== "not-implemented");
  const toWrite = tasks.size > 0 ? `Still to write: ${[...tasks].join("; ")}.` : "";
  return [tally, toWrite, counterexample, ...failures.map(({ text }) => text)]
    .filter(Boolean)
    .join("\n\n");
}

function summaryOf(lab: LabRecord): string {
  const steps = lab.working ? workingLines(lab, lab.working) : [];
  return [
    `${lab.id}: ${lab.title}: ${formatMark(lab)}`,
    ...(lab.status === "grader-fault" ? [GRADER_FAILED] : []),
    ...(lab.problem === undefined ? [] : [`No case was run: ${lab.problem}`]),
    ...(lab.parts.length > 0 ? [hiddenSummary(lab)] : []),
    ...lab.parts.flatMap((part) => [
      `  ${part.title}: ${formatMark(part)}`,
      ...diagnosesIn(lab, part.id).map((description) => `    Probably: ${description}`),
    ]),
    ...(lab.extra ? [`  Extra credit: ${formatMark(lab.extra)}`] : []),
    ...steps.map(([step, detail]) => `${step}: ${detail}`),
    ...(lab.notes ?? []).map((note) => `Note: ${note}`),
  ].join("\n");
}

/** "hidden: 7 passed, 2 wrong result; public: 3 passed" */
function tallyOf(cases: CaseRecord[]): string {
  const kindOf = ({ hidden, extra }: CaseRecord): string =>
    extra ? "extra credit" : hidden ? "hidden" : "public";
  const tallies = ["hidden", "public", "extra credit"].flatMap((kind) => {
    const counts = Object.entries(VERDICTS).flatMap(([verdict, words]) => {
      const { length } = cases.filter((item) => kindOf(item) === kind && item.verdict === verdict);
      return length > 0 ? `${length} ${words}` : [];
    });
    return counts.length > 0 ? `${kind}: ${counts.join(", ")}` : [];
  });
  return tallies.join("; ");
}

function failureOf({ id, verdict, detail }: CaseRecord, sources: CaseSources): string {
  if (!detail) return "";
  const { path, message, span, logs } = detail;
  const source = sources[path] ?? "";
  const place = span
    ? `${path}:${span.line}:${span.column}\n${excerpt(source, span.line, span.column, span.end - span.start)}`
    : `${path}\n${cut(source.trimEnd(), SOURCE_CHARACTERS)}`;
  return [`${id}: ${VERDICTS[verdict]}`, message, place, logs && `Logs:\n${logs}`]
    .filter(Boolean)
    .join("\n");
}

function counterexampleText(lab: string, found: Counterexample | undefined): string {
  if (!found) return "";
  const { source, verdict, message, span, logs, expected, file } = found;
  return [
    `A counterexample, which is not a hidden case and carries no marks:\n${source.trimEnd()}`,
    `What your code did (${VERDICTS[verdict]}):\n${message}`,
    span && excerpt(source, span.line, span.column, span.end - span.start),
    logs && `Logs:\n${logs}`,
    `The expected result:\n${expected}`,
    `To debug it, save the text below in your kit as labs/${lab}/cases/${file.name}, and run\n${commandFor(lab, found)}`,
    file.text.trimEnd(),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Spells out what XML forbids, a database refuses, or a viewer would take for a command. */
export function visible(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\r\t]|[\p{Cs}\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** JSON of at most `bytes`. The longest texts give way first, and each is marked where it is cut. */
export function jsonWithin(bytes: number, value: object): string {
  for (let room = 2 ** 16; room >= 64; room /= 2) {
    const json = JSON.stringify(value, (_, field: unknown) =>
      typeof field === "string" ? visible(cut(field, room)) : field,
    );
    if (Buffer.byteLength(json) < bytes) return `${json}\n`;
  }
  throw new Error(`the results do not fit in ${bytes} bytes`);
}
