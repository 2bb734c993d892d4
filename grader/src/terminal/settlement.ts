// What `grade` prints: the marks, what changed, and whatever needs the instructor's eye.

import { join } from "node:path";
import { print, printable, printWarning } from "@dragonet/cli";
import { total } from "@dragonet/harness/results";
import Table from "cli-table3";
import type { Course } from "../course/course.ts";
import { showMark } from "../grading/changes.ts";
import type { LabSummary, Settlement, Summary } from "../grading/settle.ts";
import { listed } from "./listed.ts";

const MAX_CHANGES_SHOWN = 40;

export function printSettlement(settlement: Settlement, course: Course, out: string): void {
  const { summaries, idle } = settlement;
  const labs = summaries[0]?.labs.map(({ id }) => id) ?? [];
  printScores(labs, summaries);
  for (const { id, status, problem } of summaries) {
    if (status !== "graded" && status !== "missing")
      print(printable(`${id}: ${status}: ${problem}`));
  }
  const strangers = summaries.filter(({ unknown }) => unknown).map(nameOf);
  if (strangers.length > 0) print(printable(`Not on the roster: ${listed(strangers)}`));
  for (const lab of labs) printLab(lab, summaries, course);
  printChanges(settlement, out);
  for (const { place, student } of idle)
    printWarning(`${place}: nobody who has been graded is "${student}"`);
}

function nameOf({ id, name }: Summary): string {
  return name && !id.includes(name) ? `${id} (${name})` : id;
}

function printScores(labs: string[], summaries: Summary[]): void {
  const table = new Table({
    head: ["submission", ...labs.map((id) => id.split("-")[0] ?? id), "total"],
    colAligns: ["left", ...labs.map(() => "right" as const), "right"],
    style: { head: [], border: [], compact: true, "padding-left": 0 },
  });
  for (const summary of summaries) {
    const marks = summary.labs.map((lab) =>
      lab.status === "missing" && lab.score === 0 && !lab.excused ? "-" : showMark(lab),
    );
    table.push([printable(nameOf(summary)), ...marks, showMark(total(summary.labs))]);
  }
  print(table.toString());
}

function printLab(id: string, summaries: Summary[], course: Course): void {
  const whose = (test: (lab: LabSummary) => unknown): string[] =>
    summaries
      .filter(({ labs }) => labs.some((lab) => lab.id === id && test(lab)))
      .map(({ id }) => id);
  const missing = whose(({ status, excused }) => status === "missing" && !excused);
  if (missing.length > 0) print(printable(`Missing ${id}: ${listed(missing)}`));
  const held = whose(({ working }) => working?.held);
  if (held.length > 0) {
    const advice =
      'Give their times with --times or under "submitted" in course.yaml, or set late.flaggedDays.';
    printWarning(
      `${id}: Canvas says only that these were late, so they have no mark yet: ${listed(held)}. ${advice}`,
    );
  }
  const untimed = whose(
    ({ working }) => working?.submitted && !working.submitted.at && !working.submitted.flag,
  );
  if (untimed.length > 0 && course.labs.some((lab) => lab.id === id && lab.due)) {
    printWarning(
      `${id}: no time is known for these, so they count as on time (see --times): ${listed(untimed)}`,
    );
  }
}

function printChanges({ changes, changesFile }: Settlement, out: string): void {
  if (!changes) return;
  if (changes.length === 0) {
    print("No earlier mark changed.");
    return;
  }
  print(`Marks changed: ${changes.length}, listed in ${join(out, changesFile)}`);
  for (const { id, lab, before, after, why } of changes.slice(0, MAX_CHANGES_SHOWN)) {
    print(printable(`  ${id} ${lab}: ${before} → ${after}: ${why}`));
  }
}
