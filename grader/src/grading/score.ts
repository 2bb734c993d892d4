// From verdicts to marks. Only hidden cases count: public ones are for feedback.

import type { Part } from "@dragonet/harness/lab";
import {
  type CaseRecord,
  type LabRecord,
  type PartRecord,
  type TopicRecord,
  total,
} from "@dragonet/harness/results";
import type { CaseResult, Suite } from "@dragonet/harness/run";

export function scoreLab({ id, lab }: Suite, results: CaseResult[]): LabRecord {
  const unbuilt = results.find(({ verdict }) => verdict === "did-not-build");
  const parts = lab.parts.map((part) =>
    scorePart(
      part,
      results.filter((result) => result.case.part === part.id),
    ),
  );
  return { id, title: lab.title, ...total(parts), problem: unbuilt?.message, parts };
}

function scorePart({ id, title, points }: Part, results: CaseResult[]): PartRecord {
  const topics = [...new Set(results.map((result) => result.case.topic))].map((topic) => ({
    id: topic,
    cases: results.filter((result) => result.case.topic === topic).map(toRecord),
  }));
  const unknown = results.some((result) => result.case.hidden && result.verdict === "grader-fault");
  return { id, title, score: unknown ? null : earned(points, topics), max: points, topics };
}

/** Each topic has an equal share. Rounding is down, so that only a clean sheet gets every point. */
function earned(points: number, topics: TopicRecord[]): number {
  const shares = topics
    .map(({ cases }) => cases.filter(({ hidden }) => hidden))
    .filter((cases) => cases.length > 0)
    .map((cases) => cases.filter(({ verdict }) => verdict === "passed").length / cases.length);
  const fraction = shares.reduce((sum, share) => sum + share, 0) / Math.max(shares.length, 1);
  // The nudge keeps a fraction that is exact on paper from falling just short in binary.
  return Math.floor(points * fraction * 100 + 1e-7) / 100;
}

function toRecord({ case: item, verdict, message, span, logs }: CaseResult): CaseRecord {
  const record = { id: item.id, hidden: item.hidden, verdict };
  if (verdict === "passed" || verdict === "did-not-build") return record;
  return { ...record, detail: { path: item.path, message, span, logs } };
}
