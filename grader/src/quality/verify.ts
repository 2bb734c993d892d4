// Checks that a lab is fit to grade with. `docs/suites.md` explains each claim.

import { availableParallelism } from "node:os";
import { explainError } from "@dragonet/harness/files";
import type { Case, Host } from "@dragonet/harness/run";
import pLimit from "p-limit";
import { type Course, withEveryExtension } from "../course/course.ts";
import type { CourseLab } from "../course/labs.ts";
import { builtInCourse } from "../course/load-course.ts";
import { prepareSuite } from "../course/suites.ts";
import { basicChecks } from "./basics.ts";
import { generatorChecks } from "./generators.ts";
import { gapChecks, mistakeChecks } from "./losses.ts";
import { shortcutChecks } from "./shortcuts.ts";
import { type Check, type Finding, Trial } from "./trial.ts";
import { variantChecks } from "./variants.ts";

interface Trials {
  /** With the course's own draw. */
  own: Trial;
  /** With the built-in course's, since a loss that is near a limit would cross it by chance. */
  standard: Trial;
}

export const GROUPS: Record<string, (trials: Trials, samples: number) => Check[]> = {
  basics: ({ own }) => basicChecks(own),
  generators: ({ own }, samples) => generatorChecks(own, samples),
  mistakes: ({ standard }) => mistakeChecks(standard),
  gaps: ({ standard }) => gapChecks(standard),
  shortcuts: ({ standard }) => shortcutChecks(standard),
  variants: ({ own }) => variantChecks(own),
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
  const claim = "the reference passes every case";
  let trials: Trials;
  try {
    trials = await prepareTrials(withEveryExtension(course), lab, host);
  } catch (error) {
    return yield { claim, problems: problemsOf(error) };
  }
  yield { claim, figure: countCases(trials.own.suite.cases), problems: [] };
  const limit = pLimit(availableParallelism());
  const checks = groups.flatMap((name) => GROUPS[name]?.(trials, samples) ?? []);
  yield* checks.map((check) => limit(() => carryOut(check)));
}

async function prepareTrials(course: Course, lab: CourseLab, host: Host): Promise<Trials> {
  const prepare = async (drawing: Course): Promise<Trial> =>
    new Trial(drawing, lab, await prepareSuite(drawing, lab, host, "all"), host);
  const own = await prepare(course);
  const { secret, drawnShare } = builtInCourse();
  const same =
    !lab.staff.generators || (course.secret === secret && course.drawnShare === drawnShare);
  return { own, standard: same ? own : await prepare({ ...course, secret, drawnShare }) };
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
