// From verdicts to marks. Only hidden cases count: public ones are for feedback.

import type { Part } from "@dragonet/harness/lab";
import { type CaseRecord, type LabRecord, type PartRecord, total } from "@dragonet/harness/results";
import type { Case, CaseResult, Suite } from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";

export function scoreLab(suite: Suite, results: CaseResult[]): LabRecord {
  const { id, lab, extraPoints, drawnShare = 0 } = suite;
  const unbuilt = results.find(({ verdict }) => verdict === "did-not-build");
  const parts = lab.parts.map((part) =>
    scorePart(
      part,
      results.filter((result) => result.case.part === part.id),
      drawnShare,
    ),
  );
  const record = { id, title: lab.title, ...total(parts), problem: unbuilt?.message, parts };
  const extraResults = results.filter((result) => result.case.extra);
  if (extraResults.length === 0) return record;
  const extra = { score: earned(extraPoints, extraResults, drawnShare), max: extraPoints };
  return { ...record, score: total([record, extra]).score, extra };
}

function scorePart({ id, title, points }: Part, results: CaseResult[], share: number): PartRecord {
  const topics = [...new Set(results.map((result) => result.case.topic))].map((topic) => ({
    id: topic,
    cases: results.filter((result) => result.case.topic === topic).map(toRecord),
  }));
  const required = results.filter((result) => !result.case.extra);
  const drawnShare = required.some((result) => result.case.drawn) ? share : undefined;
  return { id, title, score: earned(points, required, share), max: points, drawnShare, topics };
}

/** Rounding is down, so that only a clean sheet gets every point. */
function earned(points: number, results: CaseResult[], drawnShare: number): number | null {
  const counted = results.filter((result) => result.case.hidden);
  if (counted.some(({ verdict }) => verdict === "grader-fault")) return null;
  const worth = worthOf(
    counted.map((result) => result.case),
    points,
    drawnShare,
  );
  const sum = counted
    .filter(({ verdict }) => verdict === "passed")
    .reduce((sum, result) => sum + (worth.get(result.case) ?? 0), 0);
  // The nudge keeps a sum that is exact on paper from falling just short in binary.
  return Math.floor(sum * 100 + 1e-7) / 100;
}

/** How hidden cases share some points: written and drawn apart, and each kind equally by topic. */
export function worthOf(cases: Case[], points: number, drawnShare: number): Map<Case, number> {
  const drawn = cases.filter((item) => item.drawn);
  const written = cases.filter((item) => !item.drawn);
  const share = drawn.length === 0 ? 0 : written.length === 0 ? 1 : drawnShare / 100;
  return new Map([...byTopic(written, points * (1 - share)), ...byTopic(drawn, points * share)]);
}

function byTopic(cases: Case[], points: number): [Case, number][] {
  const sizes = new Map<string, number>();
  for (const item of cases) sizes.set(topicOf(item), (sizes.get(topicOf(item)) ?? 0) + 1);
  return cases.map((item) => [item, points / sizes.size / (sizes.get(topicOf(item)) ?? 1)]);
}

function toRecord({ case: item, verdict, message, span, logs, cost }: CaseResult): CaseRecord {
  const record = {
    id: item.id,
    hidden: item.hidden,
    drawn: item.drawn,
    extra: item.extra || undefined,
    verdict,
    cost,
  };
  if (verdict === "passed" || verdict === "did-not-build") return record;
  return { ...record, detail: { path: item.path, message, span, logs } };
}
