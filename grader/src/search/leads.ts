// Where a search is worth its cost, going by the verdicts alone.

import type { CaseResult, Suite } from "@dragonet/harness/run";
import { z } from "zod";

/** A part to search, and its topics in which hidden cases failed, the likeliest first. */
export const leadSchema = z.object({
  part: z.string(),
  topics: z.array(z.string()),
  /** Only extra-credit cases failed, so the search may use their extensions. */
  extra: z.boolean(),
});

export type Lead = z.infer<typeof leadSchema>;

/** A part in which no public case fails comes first, since its student has nothing else to go on. */
export function findLeads({ lab }: Suite, results: CaseResult[]): Lead[] {
  if (results.some(({ verdict }) => verdict === "grader-fault")) return [];
  const parts = lab.parts.map(({ id }) => results.filter((result) => result.case.part === id));
  const isShown = (own: CaseResult[]): number =>
    Number(own.some((result) => !result.case.hidden && isBug(result)));
  return parts.sort((a, b) => isShown(a) - isShown(b)).flatMap((own) => leadIn(own) ?? []);
}

/** Code that was written, and is wrong. */
export function isBug({ verdict }: CaseResult): boolean {
  return !["passed", "not-implemented", "did-not-build", "grader-fault"].includes(verdict);
}

/** Stopped by a limit that is not counted, and so is dear to reach and may not be reached again. */
export function hitBackstop({ verdict, steps, case: item }: CaseResult): boolean {
  return verdict === "out-of-memory" || (verdict === "out-of-time" && steps <= item.budget);
}

function leadIn(results: CaseResult[]): Lead | null {
  const loopsEverywhere = results.every(({ verdict }) => verdict === "out-of-time");
  if (loopsEverywhere || results.some(hitBackstop)) return null;
  const hidden = results.filter((result) => result.case.hidden);
  const core = hidden.filter((result) => !result.case.extra);
  const extra = !core.some(isBug);
  const counted = extra ? hidden.filter((result) => result.case.extra) : core;
  const topics = [...new Set(counted.filter(isBug).map((result) => result.case.topic))]
    .map((topic) => {
      const own = counted.filter((result) => result.case.topic === topic);
      return { topic, failing: own.filter(isBug).length / own.length };
    })
    // An extension that passes nowhere was not attempted.
    .filter(({ failing }) => !extra || failing < 1)
    .sort((a, b) => b.failing - a.failing)
    .map(({ topic }) => topic);
  const part = results[0]?.case.part;
  return part && topics.length > 0 ? { part, topics, extra } : null;
}
