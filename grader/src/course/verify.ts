// Checks that a lab is fit to grade with.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { explainError } from "@dragonet/harness/files";
import { findHintProblems, parseHints } from "@dragonet/harness/hints";
import { type Mistake, VERDICTS } from "@dragonet/harness/lab";
import {
  type Case,
  type CaseResult,
  type Host,
  readSources,
  runSuite,
  type Sources,
  type Suite,
} from "@dragonet/harness/run";
import { type Course, withEveryExtension } from "./course.ts";
import { type CourseLab, rootsOf } from "./labs.ts";
import { withMistake } from "./mistakes.ts";
import { coreOnly, makeSkeleton } from "./skeleton.ts";
import { prepareSuite, referenceSources, withReferenceImports } from "./suites.ts";

export interface Check {
  claim: string;
  /** Empty if the claim holds. */
  problems: string[];
}

type Run = (sources: Sources, wanted?: (item: Case) => boolean) => Promise<CaseResult[]>;

export async function verifyLab(course: Course, lab: CourseLab, host: Host): Promise<Check[]> {
  const reference = referenceSources(lab);
  const drift = await check("the skeleton matches the reference", async () =>
    findDrift(join(lab.publicFolder, "src"), makeSkeleton(reference)),
  );
  let suite: Suite;
  try {
    suite = await prepareSuite(withEveryExtension(course), lab, host, "all");
  } catch (error) {
    return [{ claim: "the reference passes every case", problems: problemsOf(error) }, drift];
  }
  const run: Run = (sources, wanted = () => true) =>
    runSuite(
      { ...suite, cases: suite.cases.filter(wanted) },
      withReferenceImports(course, lab.lab, sources),
      host,
    );
  const hidden = suite.cases.filter((item) => item.hidden).length;
  const counts = `${suite.cases.length - hidden} public and ${hidden} hidden cases`;
  const checks = [
    { claim: `the reference passes ${counts}`, problems: [] },
    { claim: "every topic has public and hidden cases", problems: findGaps(suite) },
    drift,
    await check("the skeleton passes none", () => runSkeleton(reference, run)),
  ];
  checks.push(...checkHints(course, suite));
  if (suite.cases.some(({ extensions }) => extensions.length > 0)) {
    const claim = "without its extensions, the reference passes every core case";
    checks.push(await check(claim, () => runCoreOnly(reference, run)));
  }
  for (const mistake of lab.staff.mistakes) {
    const claim = `mistake ${mistake.id} loses marks in ${mistake.topic}`;
    checks.push(await check(claim, () => runMistake(reference, mistake, run)));
  }
  return checks;
}

async function check(claim: string, findProblems: () => Promise<string[]>): Promise<Check> {
  return { claim, problems: await findProblems().catch(problemsOf) };
}

function problemsOf(error: unknown): string[] {
  const explanation = explainError(error);
  if (explanation === null) throw error;
  return [explanation];
}

export function findDrift(folder: string, generated: Sources): string[] {
  const committed: Sources = existsSync(folder) ? readSources(folder) : new Map();
  return [...new Set([...generated.keys(), ...committed.keys()])]
    .filter((path) => generated.get(path) !== committed.get(path))
    .map((path) => `src/${path} differs: "verify --update-skeletons" rewrites it`);
}

function findGaps({ lab, cases }: Suite): string[] {
  return lab.parts.flatMap((part) => {
    const own = cases.filter((item) => item.part === part.id);
    if (own.length === 0) return [`${part.id} has no cases`];
    return [...new Set(own.map((item) => item.topic))].flatMap((topic) =>
      [false, true]
        .filter((hidden) => !own.some((item) => item.topic === topic && item.hidden === hidden))
        .map((hidden) => `${part.id}/${topic} has no ${hidden ? "hidden" : "public"} case`),
    );
  });
}

function checkHints(course: Course, { id, lab, cases }: Suite): Check[] {
  const [hints, handout = ""] = ["hints.md", "README.md"].map((name) => {
    const path = rootsOf(course)
      .map((root) => join(root, "labs", id, name))
      .find(existsSync);
    return path && readFileSync(path, "utf8");
  });
  if (hints === undefined) return [];
  const topics = cases.map(({ part, topic }) => `${part}/${topic}`);
  const problems = findHintProblems(parseHints(hints), lab, topics, handout);
  return [{ claim: "every part has hints, and a section of the handout", problems }];
}

async function runSkeleton(reference: Sources, run: Run): Promise<string[]> {
  const results = await run(makeSkeleton(reference));
  return list(
    results.filter(({ verdict }) => ["passed", "did-not-build", "grader-fault"].includes(verdict)),
  );
}

async function runCoreOnly(reference: Sources, run: Run): Promise<string[]> {
  const results = await run(coreOnly(reference), ({ extensions }) => extensions.length === 0);
  return list(results.filter(({ verdict }) => verdict !== "passed"));
}

function list(results: CaseResult[]): string[] {
  return results
    .slice(0, 5)
    .map(({ case: item, verdict, message }) => `${item.id}: ${VERDICTS[verdict]} ${message}`);
}

async function runMistake(reference: Sources, mistake: Mistake, run: Run): Promise<string[]> {
  const results = await run(
    withMistake(reference, mistake),
    ({ hidden, part, topic }) => hidden && `${part}/${topic}` === mistake.topic,
  );
  const broken = results.find(({ verdict }) => ["did-not-build", "grader-fault"].includes(verdict));
  if (broken) return [`${VERDICTS[broken.verdict]}: ${broken.message}`];
  const caught = results.some(({ verdict }) => verdict !== "passed");
  return caught ? [] : [`it passes all ${results.length} hidden cases of that topic`];
}
