// What a student may know of their own record. The site's report and every export for students
// start from `forStudent`, so none of them can show more than another.

import {
  type CaseRecord,
  casesOf,
  type LabRecord,
  type SubmissionRecord,
} from "@dragonet/harness/results";

export function forStudent(record: SubmissionRecord): SubmissionRecord {
  // The cause of a fault may quote a hidden case.
  const problem = record.status === "grader-fault" ? undefined : record.problem;
  return { ...record, problem, labs: record.labs.map(redactLab) };
}

function redactLab(lab: LabRecord): LabRecord {
  const parts = lab.parts.map((part) => ({
    ...part,
    topics: part.topics.map(({ id, cases }) => ({ id, cases: redactCases(cases, lab) })),
  }));
  return { ...lab, parts };
}

/** A hidden case keeps only its verdict. They are sorted by it, or a place would serve as a name. */
function redactCases(cases: CaseRecord[], { hiddenReleased }: LabRecord): CaseRecord[] {
  const isSecret = ({ hidden }: CaseRecord): boolean => hidden && !hiddenReleased;
  const shown = cases
    .filter((item) => !isSecret(item))
    .map((item) => (item.verdict === "grader-fault" ? { ...item, detail: undefined } : item));
  const secret = cases
    .filter(isSecret)
    .map(({ verdict, drawn, extra }) => ({ id: "", hidden: true, drawn, extra, verdict }))
    .sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
  return [...shown, ...secret];
}

/** So that a clean sheet of public cases is never taken for full marks. */
export function hiddenSummary(lab: LabRecord): string {
  const cases = casesOf(lab).filter(({ extra }) => !extra);
  const passed = (kind: boolean): string => {
    const own = cases.filter(({ hidden }) => hidden === kind);
    return `${own.filter(({ verdict }) => verdict === "passed").length} of ${own.length}`;
  };
  return `Passed ${passed(true)} hidden cases, which make the mark, and ${passed(false)} public ones.`;
}
