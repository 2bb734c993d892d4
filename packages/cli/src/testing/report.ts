// A run of the public cases as a student reads it: progress by part, then the first failure.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { Suite } from "@dragonet/harness/run";
import { paint, print, printable } from "../terminal.ts";
import { hasFailed } from "../workspace.ts";
import { describeFailure, indent, type Outcome } from "./failure.ts";
import { OWN_PART } from "./own-files.ts";

const BAR_WIDTH = 12;

export function labHeading({ id, lab }: Suite): string {
  return paint("bold", `${id}: ${lab.title}`);
}

export function isUnstarted(outcomes: Outcome[]): boolean {
  return outcomes.every(({ verdict }) => verdict === "not-implemented");
}

/** A line for each part that has results. Extra credit is counted apart. */
export function progressLines({ lab }: Suite, outcomes: Outcome[]): string[] {
  const parts = [...lab.parts, OWN_PART];
  const width = Math.max(...parts.map(({ id }) => id.length));
  return parts.flatMap(({ id, title }) => {
    const all = outcomes.filter((outcome) => outcome.case.part === id);
    if (all.length === 0) return [];
    const extra = all.filter((outcome) => outcome.case.extra);
    const own = extra.length < all.length ? all.filter((outcome) => !outcome.case.extra) : all;
    const mark = own.some(hasFailed) ? paint("red", "FAIL") : paint("green", "pass");
    const note = extra.length > 0 ? ` (extra credit ${fraction(extra)})` : "";
    const count = fraction(own).padStart(7);
    return `  ${mark} ${id.padEnd(width)} ${count} ${bar(own)} ${paint("dim", title + note)}`;
  });
}

function countPassed(outcomes: Outcome[]): number {
  return outcomes.filter((outcome) => !hasFailed(outcome)).length;
}

function fraction(outcomes: Outcome[]): string {
  return `${countPassed(outcomes)}/${outcomes.length}`;
}

function bar(outcomes: Outcome[]): string {
  const full = Math.floor((BAR_WIDTH * countPassed(outcomes)) / outcomes.length);
  return paint("green", "█".repeat(full)) + paint("dim", "·".repeat(BAR_WIDTH - full));
}

/** Required work comes before extra credit. */
export function firstFailure(outcomes: Outcome[]): Outcome | undefined {
  const failures = outcomes.filter(hasFailed);
  return failures.find((outcome) => !outcome.case.extra) ?? failures[0];
}

export function printFailure(root: string, lab: string, outcome: Outcome): void {
  const verdict = paint("red", VERDICTS[outcome.verdict]);
  if (outcome.verdict === "did-not-build") print(`${paint("bold", lab)} ${verdict}`);
  else print(`${paint("bold", `First failure: ${printable(outcome.case.id)}`)} (${verdict})`);
  print(`${indent(describeFailure(root, lab, outcome))}\n`);
}

export function summary(outcomes: Outcome[], hiddenCases: number): string {
  const shipped = outcomes.filter((outcome) => outcome.case.part !== OWN_PART.id);
  if (shipped.length === 0) return "No public case was run.";
  const passed = `${countPassed(shipped)} of ${shipped.length} public cases pass.`;
  return `${passed} Marks come from ${hiddenCases} hidden cases in all parts, which were not run.`;
}
