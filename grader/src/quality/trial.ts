// What `verify`'s checks share: a lab's real suite, and ways to grade something against it.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { VERDICTS } from "@dragonet/harness/lab/internal";
import {
  type Case,
  type CaseResult,
  type Host,
  runSuite,
  type Sources,
  type Suite,
} from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";
import type { Course } from "../course/course.ts";
import type { CourseLab } from "../course/labs.ts";
import { referenceSources, withReferenceImports } from "../course/suites.ts";
import { worthOf } from "../grading/score.ts";
import { withScratch } from "../scratch.ts";

export interface Finding {
  claim: string;
  /** What was measured. */
  figure?: string;
  /** Empty if the claim holds. */
  problems: string[];
}

export interface Check {
  claim: string;
  run(): Promise<Omit<Finding, "claim">>;
}

/** The points that one case is worth, and whether they were lost. */
export interface Stake {
  case: Case;
  points: number;
  lost: boolean;
}

export class Trial {
  readonly reference: Sources;

  constructor(
    readonly course: Course,
    readonly lab: CourseLab,
    readonly suite: Suite,
    readonly host: Host,
  ) {
    this.reference = referenceSources(lab);
  }

  get hidden(): Case[] {
    return this.suite.cases.filter((item) => item.hidden);
  }

  /** Throws if the code does not build, so that no check takes that for a result. */
  async run(
    sources: Sources,
    cases = this.suite.cases,
    driver = this.suite.driver,
  ): Promise<CaseResult[]> {
    const whole = withReferenceImports(this.course, this.lab.lab, sources);
    const results = await runSuite({ ...this.suite, cases, driver }, whole, this.host);
    const broken = results.find(({ verdict }) =>
      ["did-not-build", "grader-fault"].includes(verdict),
    );
    if (broken) throw new InputError(`${VERDICTS[broken.verdict]}: ${broken.message}`);
    return results;
  }

  /** Adds the reference's files where a variant or a shortcut imports them. */
  besideReference(own: Sources, reference = this.reference): Sources {
    const moved = [...reference].map(([path, text]) => [`../../src/${path}`, text] as const);
    return new Map([...own, ...moved]);
  }

  /**
   * Runs the reference with something between it and each case, whether or not the part takes
   * closures. `code` defines `wrap(answer)`, where `answer` is a function of a case's arguments.
   */
  runWrapped(code: string, cases: Case[]): Promise<CaseResult[]> {
    const { driver, lab } = this.suite;
    const text = `${driver ? `import { drivers as own } from ${JSON.stringify(driver)};` : "const own = {};"}
      ${code}
      export const drivers = {};
      for (const part of ${JSON.stringify(lab.parts.map(({ id }) => id))}) {
        let wrapped;
        drivers[part] = (stage, ...args) =>
          (wrapped ??= wrap(own[part]?.bind(undefined, stage) ?? stage))(...args);
      }`;
    return withScratch((folder) => {
      const path = join(folder, "driver.ts");
      writeFileSync(path, text);
      return this.run(this.reference, cases, path);
    });
  }

  /** As a course that set just these cases would mark them. */
  stakes(results: CaseResult[]): Stake[] {
    return this.suite.lab.parts.flatMap(({ id, points }) => {
      const own = results.filter((result) => result.case.hidden && result.case.part === id);
      const worth = worthOf(
        own.map((result) => result.case),
        points,
        this.course.drawnShare,
      );
      return own.map(({ case: item, verdict }) => ({
        case: item,
        points: worth.get(item) ?? 0,
        lost: verdict !== "passed",
      }));
    });
  }
}

export function pointsOf(stakes: Stake[]): number {
  return stakes.reduce((sum, { points }) => sum + points, 0);
}

export function showPoints(points: number): string {
  return String(Number(points.toFixed(2)));
}

/** The topics with the most points among `stakes`, each with its cases that are there. */
export function largestTopics(stakes: Stake[]): string[] {
  const topics = [...new Set(stakes.map((stake) => topicOf(stake.case)))];
  return topics
    .map((topic) => ({ topic, own: stakes.filter((stake) => topicOf(stake.case) === topic) }))
    .sort((a, b) => pointsOf(b.own) - pointsOf(a.own))
    .slice(0, 8)
    .map(({ topic, own }) => {
      const names = own.map((stake) => stake.case.id.slice(topic.length + 1));
      const more = names.length > 6 ? `, and ${names.length - 6} more` : "";
      return `${showPoints(pointsOf(own))} in ${topic}: ${names.slice(0, 6).join(", ")}${more}`;
    });
}

export function describe(results: CaseResult[]): string[] {
  return results
    .slice(0, 5)
    .map(({ case: item, verdict, message }) => `${item.id}: ${VERDICTS[verdict]} ${message}`);
}

export function failures(results: CaseResult[]): string[] {
  return describe(results.filter(({ verdict }) => verdict !== "passed"));
}
