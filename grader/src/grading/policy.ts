// From a raw score to a mark: the due date, slip days, the late penalty, then adjustments.

import type { Submitted, Working } from "@dragonet/harness/results";
import type { Adjustment, Deadline, LabSetting, LatePolicy, StatedTime } from "../course/course.ts";
import { addDays, daysLate, formatTime } from "../course/dates.ts";
import { STATED } from "./ledger.ts";

/** Everything that bears on one student's mark for one lab. */
interface Circumstances {
  setting: LabSetting;
  zone: string;
  raw: number | null;
  /** Null if nothing was handed in. */
  submitted: Submitted | null;
  slipDaysLeft: number;
  deadlines: Deadline[];
  stated: StatedTime[];
  adjustments: Adjustment[];
}

interface Mark {
  score: number | null;
  excused: boolean;
  working: Working;
}

const HELD = "Canvas says that it was late, but not by how much";

export function markLab(given: Circumstances): Mark {
  const { setting, zone, raw, deadlines, adjustments } = given;
  const due = dueDate(setting, deadlines, zone);
  const stated = given.submitted && given.stated.at(-1);
  const submitted = stated ? statedTime(stated) : given.submitted;
  const late = lateness(due, submitted, given);
  const excused = adjustments.some((item) => item.excused);
  // Lateness that could cost nothing takes no slip days and holds nothing back.
  const atStake =
    raw !== 0 &&
    percentFor(Number.MAX_SAFE_INTEGER, setting.late) > 0 &&
    !adjustments.some((item) => item.excused || item.score !== undefined);
  const charged = atStake ? (late ?? 0) : 0;
  const slipDays = slipDaysFor(charged, given.slipDaysLeft, setting.late);
  const penaltyPercent = percentFor(charged - slipDays, setting.late);
  // In hundredths, and rounded in the student's favour.
  const penalty = Math.floor((hundredths(raw ?? 0) * hundredths(penaltyPercent)) / 10_000) / 100;
  const held = atStake && late === null;
  const working: Working = {
    raw,
    submitted: submitted?.at
      ? { ...submitted, at: formatTime(new Date(submitted.at), zone) }
      : submitted,
    due: due && formatTime(due, zone),
    deadlines: due ? deadlines.map(describeDeadline) : [],
    daysLate: late,
    slipDays,
    slipDaysLeft: given.slipDaysLeft - slipDays,
    penaltyPercent,
    penalty,
    adjustments: adjustments.map(describeAdjustment),
    held: held ? HELD : undefined,
  };
  const score = adjust(
    raw === null || held ? null : hundredths(raw) - hundredths(penalty),
    adjustments,
  );
  return { score: score === null ? null : score / 100, excused, working };
}

/** Entries apply in order: a date replaces what came before, and days add to it. */
export function dueDate({ due }: LabSetting, deadlines: Deadline[], zone: string): Date | null {
  return (
    due && deadlines.reduce((date, item) => item.due ?? addDays(date, item.days ?? 0, zone), due)
  );
}

function statedTime({ at, reason }: StatedTime): Submitted {
  return { at: at.toISOString(), source: reason ? `${STATED} (${reason})` : STATED };
}

function lateness(
  due: Date | null,
  submitted: Submitted | null,
  { setting, zone, deadlines }: Circumstances,
): number | null {
  if (!due || !submitted) return 0;
  if (submitted.at) return daysLate(due, new Date(submitted.at), setting.late.graceMinutes, zone);
  if (submitted.flag !== "late") return 0;
  // Canvas's flag says nothing about an extension that only course.yaml knows of.
  return deadlines.length > 0 ? null : setting.late.flaggedDays;
}

/** None are spent on work that would still earn nothing. */
function slipDaysFor(days: number, left: number, policy: LatePolicy): number {
  const usable = Math.min(days, left, policy.maxSlipDays ?? days);
  return percentFor(days - usable, policy) === 100 ? 0 : usable;
}

function percentFor(days: number, { percentPerDay, maxDays }: LatePolicy): number {
  if (maxDays !== null && days > maxDays) return 100;
  return Math.min(100, (days * hundredths(percentPerDay)) / 100);
}

/** In hundredths. A mark never ends below zero. */
function adjust(start: number | null, adjustments: Adjustment[]): number | null {
  const end = adjustments.reduce((score, item) => {
    if (item.score !== undefined) return hundredths(item.score);
    return score === null ? null : score + hundredths(item.points ?? 0);
  }, start);
  return end === null ? null : Math.max(0, end);
}

function hundredths(value: number): number {
  return Math.round(value * 100);
}

function describeDeadline({ days, reason }: Deadline): string {
  const grant =
    days === undefined ? "a new due date" : `${days} more ${days === 1 ? "day" : "days"}`;
  return reason ? `${grant}: ${reason}` : grant;
}

function describeAdjustment({ points, score, reason }: Adjustment): Working["adjustments"][number] {
  if (points !== undefined) return { kind: "points", value: points, reason };
  return score === undefined
    ? { kind: "excused", value: 0, reason }
    : { kind: "score", value: score, reason };
}
