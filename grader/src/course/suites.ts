// Making a lab's suite: inputs and expectations from its preparers, budgets from its reference.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { Lab, Part } from "@dragonet/harness/lab";
import { VERDICTS } from "@dragonet/harness/lab/internal";
import {
  type Case,
  type CaseResult,
  type Host,
  readSources,
  runSuite,
  type Sources,
  type Suite,
  withImportedLabs,
} from "@dragonet/harness/run";
import { checkCaseFolders, type FoundCase, findCases } from "./cases.ts";
import { allows, type Course } from "./course.ts";
import { drawCases } from "./draw.ts";
import { type CourseLab, foldersOf, type LabFolders, rootsOf } from "./labs.ts";
import { prepareCase, preparerOf } from "./prepare-case.ts";

/** A case's budget is `factor` times the reference's steps, plus the floor. */
export const BUDGET = { factor: 50, floor: 500_000 };

export function referenceSources(lab: LabFolders): Sources {
  return readSources(join(lab.staffFolder, "src"));
}

/** Makes a reference, or a variant of it, runnable by adding the references that it imports. */
export function withReferenceImports(
  course: Pick<Course, "folder">,
  lab: Lab,
  own: Sources,
): Sources {
  return withImportedLabs(own, lab, (id) => referenceSources(foldersOf(course, id)));
}

/** Throws, naming every case at fault, unless the reference passes them all. */
export async function prepareSuite(
  course: Course,
  lab: CourseLab,
  host: Host,
  scope: "public" | "all",
): Promise<Suite> {
  const problems: string[] = [];
  const written = (scope === "all" ? [false, true] : [false]).flatMap((hidden) => {
    checkCaseFolders(rootsOf(course), lab.id, lab.lab, hidden);
    return lab.lab.parts.flatMap((part) => prepareWritten(course, lab, part, hidden, problems));
  });
  const drawn = (scope === "all" ? lab.lab.parts : []).flatMap((part) =>
    drawCases(
      course,
      lab,
      part,
      written.filter((item) => item.part === part.id),
    ),
  );
  const suite = suiteOf(course, lab, lab.lab, [...written, ...drawn]);
  const reference = withReferenceImports(course, lab.lab, referenceSources(lab));
  const results = await runSuite(withRepeatedFirstCases(suite), reference, host);
  const unsound = new Set<Case>();
  for (const { verdict, message, case: item } of results) {
    if (verdict === "passed") continue;
    // An instructor cannot mend a drawn case, so one that the reference fails is left out.
    if (item.drawn && verdict !== "grader-fault") unsound.add(item);
    else
      problems.push(
        `${item.path}: the reference fails ${item.id}: ${VERDICTS[verdict]}: ${message}`,
      );
  }
  if (problems.length > 0) throw new InputError(summarise(lab.id, [...new Set(problems)]));
  const cases = suite.cases.filter((item) => !unsound.has(item));
  return { ...suite, cases: withBudgets(cases, results) };
}

export function suiteOf(course: Course, folders: LabFolders, lab: Lab, cases: Case[]): Suite {
  const points = lab.parts.reduce((sum, part) => sum + part.points, 0);
  const extraPoints = Math.round(points * course.extraCredit) / 100;
  const { drawnShare } = course;
  return { id: folders.id, lab, driver: driverOf(folders), cases, extraPoints, drawnShare };
}

export function driverOf({ publicFolder }: LabFolders): string | null {
  const path = join(publicFolder, "driver.ts");
  return existsSync(path) ? path : null;
}

/** The cases of a part that need no extension which the course has off. */
export function casesSet(course: Course, lab: string, part: Part, hidden: boolean): FoundCase[] {
  return findCases(rootsOf(course), lab, part, hidden).filter(({ extensions }) =>
    allows(course, extensions),
  );
}

function prepareWritten(
  course: Course,
  lab: CourseLab,
  part: Part,
  hidden: boolean,
  problems: string[],
): Case[] {
  // A missing preparer is one fault, and not one for each case.
  preparerOf(lab, part.id);
  const seen = new Set<string>();
  return casesSet(course, lab.id, part, hidden).flatMap((found) => {
    try {
      if (seen.has(found.id)) throw new Error(`another case is already called ${found.id}`);
      seen.add(found.id);
      return prepareCase(course, lab, found, hidden);
    } catch (error) {
      problems.push(`${found.file.path}: ${messageOf(error)}`);
      return [];
    }
  });
}

/** Running a case twice in a row shows how much of its cost was building tables. */
function withRepeatedFirstCases(suite: Suite): Suite {
  const firsts = suite.lab.parts.flatMap(
    (part) => suite.cases.find((item) => item.part === part.id) ?? [],
  );
  return { ...suite, cases: [...firsts, ...suite.cases] };
}

/** Every budget covers the tables too, since a solution may build them on import or on each call. */
function withBudgets(cases: Case[], results: CaseResult[]): Case[] {
  const steps = new Map<Case, number>();
  let setup = 0;
  for (const result of results) {
    setup = Math.max(setup, (steps.get(result.case) ?? 0) - result.steps);
    steps.set(result.case, result.steps);
  }
  return cases.map((item) => ({
    ...item,
    budget: BUDGET.floor + BUDGET.factor * (setup + (steps.get(item) ?? 0)),
  }));
}

function summarise(lab: string, problems: string[]): string {
  const shown = problems.slice(0, 20).map((problem) => `\n  ${problem}`);
  const more =
    problems.length > shown.length ? `\n  and ${problems.length - shown.length} more` : "";
  return `the cases of ${lab} are at fault:${shown.join("")}${more}`;
}
