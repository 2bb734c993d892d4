// The gradebook: a row for each student, with each lab's mark and the steps to it.

import { total } from "@dragonet/harness/results";
import { showAdjustment } from "../changes.ts";
import { type Cell, toCsv } from "../csv.ts";
import type { LabSummary, Summary } from "../settle.ts";
import { type ExportOptions, readResults } from "./format.ts";

const STEPS: [string, (lab: LabSummary) => Cell][] = [
  ["status", ({ status, working }) => (working?.held ? "held" : status)],
  ["raw", ({ working }) => working?.raw],
  ["submitted", ({ working }) => working?.submitted?.at ?? working?.submitted?.flag],
  ["days late", ({ working }) => working?.daysLate],
  ["slip days", ({ working }) => working?.slipDays],
  ["penalty", ({ working }) => working?.penalty],
  ["adjustments", ({ working }) => working?.adjustments.map(showAdjustment).join("; ")],
];

export async function gradebook(options: ExportOptions): Promise<string> {
  const { labs, students } = await readResults(options);
  const header = [
    ...["id", "name", "email", "status", ...labs, "total", "out of", "course percent"],
    ...labs.flatMap((lab) => STEPS.map(([step]) => `${lab} ${step}`)),
  ];
  const rowOf = (student: Summary): Cell[] => {
    const own = student.labs.filter(({ id }) => labs.includes(id));
    const { score, max } = total(own);
    const status = student.unknown ? `${student.status}, not on the roster` : student.status;
    return [
      ...[student.id, student.name, student.email, status],
      ...own.map((lab) => (lab.excused ? "EX" : lab.score)),
      ...[score, max, student.percent],
      ...own.flatMap((lab) => STEPS.map(([, cell]) => cell(lab))),
    ];
  };
  return toCsv([header, ...students.map(rowOf)]);
}
