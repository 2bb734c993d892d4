// What a run changed: each mark that differs from the one stored before it, and why.

import {
  casesOf,
  type LabRecord,
  type SubmissionRecord,
  type Working,
} from "@dragonet/harness/results";

export interface Change {
  id: string;
  lab: string;
  before: string;
  after: string;
  why: string;
}

export function showMark({ score, excused }: Pick<LabRecord, "score" | "excused">): string {
  return excused ? "excused" : String(score ?? "?");
}

/** A lab graded for the first time is no change. `after` is null if the id no longer has a record. */
export function changesBetween(before: SubmissionRecord, after: SubmissionRecord | null): Change[] {
  return before.labs.flatMap((old) => {
    const lab = after?.labs.find(({ id }) => id === old.id);
    const change = { id: before.id, lab: old.id, before: showMark(old) };
    if (!lab) return { ...change, after: "none", why: "no work or student has this id now" };
    if (showMark(old) === showMark(lab)) return [];
    const reasons = [...workReasons(old, lab), ...policyReasons(old.working, lab.working)];
    return { ...change, after: showMark(lab), why: reasons.join("; ") };
  });
}

function workReasons(old: LabRecord, lab: LabRecord): string[] {
  const [was, now] = [old.provenance, lab.provenance];
  if (!now) return old.status === lab.status ? [] : [`now ${lab.status}: ${lab.problem}`];
  if (!was) return [old.status === "missing" ? "handed in" : "now readable"];
  if (old.working?.raw === lab.working?.raw) return [];
  const causes = [
    was.code !== now.code && "new code",
    was.cases !== now.cases && "the cases changed",
    was.judge !== now.judge && "the lab's judge or points changed",
    was.kit !== now.kit && "Dragonet changed",
    old.extra?.max !== lab.extra?.max && "extra credit changed",
    drawnShareOf(old) !== drawnShareOf(lab) && "the drawn share changed",
    old.status !== lab.status &&
      (lab.status === "graded" ? "a grader fault cleared" : "a grader fault"),
  ].filter((cause) => cause !== false);
  const passing = (record: LabRecord): string => {
    const hidden = casesOf(record).filter((item) => item.hidden);
    return `${hidden.filter(({ verdict }) => verdict === "passed").length}/${hidden.length}`;
  };
  return [...causes, `hidden cases passed ${passing(old)} → ${passing(lab)}`];
}

function drawnShareOf({ parts }: LabRecord): number | undefined {
  return parts.find(({ drawnShare }) => drawnShare)?.drawnShare;
}

function policyReasons(was: Working | undefined, now: Working | undefined): string[] {
  if (!was || !now) return [];
  const aspects: [string, (working: Working) => string | number | null | undefined][] = [
    ["due", ({ due }) => due],
    ["handed in", ({ submitted }) => submitted?.at ?? submitted?.flag],
    ["days late", ({ daysLate }) => daysLate ?? "unknown"],
    ["slip days", ({ slipDays }) => slipDays],
    ["penalty", ({ penaltyPercent }) => `${penaltyPercent}%`],
    ["adjustments", ({ adjustments }) => adjustments.map(showAdjustment).join(", ") || null],
  ];
  const changed = aspects
    .filter(([, show]) => (show(was) ?? null) !== (show(now) ?? null))
    .map(([name, show]) => `${name} ${show(was) ?? "none"} → ${show(now) ?? "none"}`);
  return was.held === now.held
    ? changed
    : [...changed, now.held ? "held back" : "no longer held back"];
}

export function showAdjustment({ kind, value, reason }: Working["adjustments"][number]): string {
  const change = { points: `${value} points`, score: `set to ${value}`, excused: "excused" }[kind];
  return `${change} (${reason})`;
}
