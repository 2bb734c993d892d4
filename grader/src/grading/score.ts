// From verdicts to marks. Only hidden cases count: public ones are for feedback.

import type { Part } from "@dragonet/harness/lab";
import { type CaseRecord, type LabRecord, type PartRecord, total } from "@dragonet/harness/results";
import type { CaseResult, Suite } from "@dragonet/harness/run";

export function scoreLab({ id, lab, extraPoints }: Suite, results: CaseResult[]): LabRecord {
  const unbuilt = results.find(({ verdict }) => verdict === "did-not-build");
  const parts = lab.parts.map((part) =>
    scorePart(
      part,
      results.filter((result) => result.case.part === part.id),
    ),
  );
  const record = { id, title: lab.title, ...total(parts), problem: unbuilt?.message, parts };
  const topics = parts.flatMap((part) => part.topics);
  const extraCases = topics.map(({ cases }) => cases.filter((item) => item.extra));
  if (extraCases.flat().length === 0) return record;
  const extra = { score: earned(extraPoints, extraCases), max: extraPoints };
  return { ...record, score: total([record, extra]).score, extra };
}

function scorePart({ id, title, points }: Part, results: CaseResult[]): PartRecord {
  const topics = [...new Set(results.map((result) => result.case.topic))].map((topic) => ({
    id: topic,
    cases: results.filter((result) => result.case.topic === topic).map(toRecord),
  }));
  const required = topics.map(({ cases }) => cases.filter((item) => !item.extra));
  return { id, title, score: earned(points, required), max: points, topics };
}

/** Each topic has an equal share. Rounding is down, so that only a clean sheet gets every point. */
function earned(points: number, topics: CaseRecord[][]): number | null {
  const counted = topics.map((cases) => cases.filter(({ hidden }) => hidden));
  if (counted.flat().some(({ verdict }) => verdict === "grader-fault")) return null;
  const shares = counted
    .filter((cases) => cases.length > 0)
    .map((cases) => cases.filter(({ verdict }) => verdict === "passed").length / cases.length);
  const fraction = shares.reduce((sum, share) => sum + share, 0) / Math.max(shares.length, 1);
  // The nudge keeps a fraction that is exact on paper from falling just short in binary.
  return Math.floor(points * fraction * 100 + 1e-7) / 100;
}

function toRecord({ case: item, verdict, message, span, logs, cost }: CaseResult): CaseRecord {
  const record = {
    id: item.id,
    hidden: item.hidden,
    extra: item.extra || undefined,
    verdict,
    cost,
  };
  if (verdict === "passed" || verdict === "did-not-build") return record;
  return { ...record, detail: { path: item.path, message, span, logs } };
}
