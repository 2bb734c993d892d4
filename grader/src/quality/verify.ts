// Checks that a lab is fit to grade with. `docs/suites.md` explains each claim.

import { availableParallelism } from "node:os";
import { explainError } from "@dragonet/harness/files";
import type { Case, Host, Suite } from "@dragonet/harness/run";
import pLimit from "p-limit";
import { type Course, withEveryExtension } from "../course/course.ts";
import type { CourseLab } from "../course/labs.ts";
import { prepareSuite } from "../course/suites.ts";
import { basicChecks } from "./basics.ts";
import { generatorChecks } from "./generators.ts";
import { gapChecks, mistakeChecks } from "./losses.ts";
import { shortcutChecks } from "./shortcuts.ts";
import { type Check, type Finding, Trial } from "./trial.ts";
import { variantChecks } from "./variants.ts";

export const GROUPS: Record<string, (trial: Trial, samples: number) => Check[]> = {
  basics: basicChecks,
  generators: generatorChecks,
  mistakes: mistakeChecks,
  gaps: gapChecks,
  shortcuts: shortcutChecks,
  variants: variantChecks,
};

export interface Scope {
  /** Keys of `GROUPS`. */
  groups: string[];
  /** How many seeds each generator is tried on. */
  samples: number;
}

/** Gives each finding as soon as those before it are in. */
export async function* verifyLab(
  course: Course,
  lab: CourseLab,
  host: Host,
  { groups, samples }: Scope,
): AsyncGenerator<Finding, void> {
  const whole = withEveryExtension(course);
  const claim = "the reference passes every case";
  let suite: Suite;
  try {
    suite = await prepareSuite(whole, lab, host, "all");
  } catch (error) {
    return yield { claim, problems: problemsOf(error) };
  }
  yield { claim, figure: countCases(suite.cases), problems: [] };
  const trial = new Trial(whole, lab, suite, host);
  const limit = pLimit(availableParallelism());
  const checks = groups.flatMap((name) => GROUPS[name]?.(trial, samples) ?? []);
  yield* checks.map((check) => limit(() => carryOut(check)));
}

async function carryOut({ claim, run }: Check): Promise<Finding> {
  try {
    return { claim, ...(await run()) };
  } catch (error) {
    return { claim, problems: problemsOf(error) };
  }
}

function problemsOf(error: unknown): string[] {
  const explanation = explainError(error);
  if (explanation === null) throw error;
  return [explanation];
}

function countCases(cases: Case[]): string {
  const hidden = cases.filter((item) => item.hidden).length;
  const drawn = cases.filter((item) => item.drawn).length;
  return `${cases.length - hidden} public, ${hidden - drawn} hidden and ${drawn} drawn`;
}
