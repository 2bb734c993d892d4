// Runs a submission on practice cases, within a budget that is counted and never clocked.
//
// Cases are prepared in this process, which is trusted. The submission has a sandbox that never sees
// a hidden input, so whatever it says or logs may be shown. The reference has another.

import type { Generator } from "@dragonet/harness/lab";
import {
  type Case,
  type CaseResult,
  type Host,
  Session,
  type Sources,
  type Suite,
} from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import type { Course } from "../course/course.ts";
import { generatedCase } from "../course/draw.ts";
import type { CourseLab } from "../course/labs.ts";
import { prepareCase } from "../course/prepare-case.ts";
import { BUDGET, referenceSources, withReferenceImports } from "../course/suites.ts";
import { hitBackstop, isBug } from "./leads.ts";

/** All that a search knows of its course. The secret is not among it. */
export interface Setting {
  course: Pick<Course, "folder" | "extensions">;
  lab: CourseLab;
  suite: Suite;
  host: Host;
}

export class Practice {
  /** What has been spent so far. */
  calls = 0;
  steps = 0;
  /** The submission ran out of CPU time or memory, which ends the search. */
  stopped = false;
  private reference: Session | undefined;
  private readonly hidden: Set<string>;

  private constructor(
    private readonly setting: Setting,
    private readonly student: Session,
  ) {
    this.hidden = new Set(setting.suite.cases.filter(({ hidden }) => hidden).flatMap(likenesses));
  }

  static async open(setting: Setting, sources: Sources): Promise<Practice> {
    return new Practice(setting, await Session.open(setting.suite, sources, setting.host));
  }

  /** A quick try, which spares the reference. Null unless it shows a bug. */
  async attempt(generator: Generator, text: string): Promise<CaseResult | null> {
    this.calls++;
    const item = this.prepare(generator, text);
    if (!item) return null;
    const { budget } = this.anchorOf(item);
    return this.account(await this.student.run({ ...item, budget }));
  }

  /** Null unless the reference passes it, and the submission fails it as it would in a kit. */
  async confirm(generator: Generator, text: string): Promise<CaseResult | null> {
    this.calls++;
    const item = this.prepare(generator, text);
    const budget = item && (await this.budgetOf(item));
    return budget ? this.account(await this.student.runAlone({ ...item, budget })) : null;
  }

  close(): void {
    this.student.close();
    this.reference?.close();
  }

  /** Null if the preparer refuses it, or if it would give a hidden case away. */
  private prepare(generator: Generator, text: string): Case | null {
    const { course, lab } = this.setting;
    try {
      const found = generatedCase(lab.id, generator, `${generator.topic}/counterexample`, text);
      const item = prepareCase(course, lab, found, false);
      return likenesses(item).some((likeness) => this.hidden.has(likeness)) ? null : item;
    } catch {
      return null;
    }
  }

  private account(result: CaseResult): CaseResult | null {
    this.steps += result.steps;
    this.stopped ||= hitBackstop(result);
    return isBug(result) && !this.stopped ? result : null;
  }

  /** The first case of the part, whose budget is known. */
  private anchorOf({ part }: Case): Case {
    return required(
      this.setting.suite.cases.find((item) => item.part === part),
      `case of ${part}`,
    );
  }

  /**
   * Null if the reference fails it. Budgets differ only by the reference's steps once its tables are
   * built, so the anchor's gives the ordinary one for any other case.
   */
  private async budgetOf(item: Case): Promise<number | null> {
    const { course, lab, suite, host } = this.setting;
    this.reference ??= await Session.open(
      suite,
      withReferenceImports(course, lab.lab, referenceSources(lab)),
      host,
    );
    const anchor = this.anchorOf(item);
    await this.reference.run(anchor);
    const known = await this.reference.run(anchor);
    const { verdict, steps } = await this.reference.run(item);
    return verdict === "passed" ? anchor.budget + BUDGET.factor * (steps - known.steps) : null;
  }
}

/** Two cases are alike if they have the same arguments, or differ only in comments and spacing. */
function likenesses({ args, source }: Case): string[] {
  const bare = source.replace(/\/\/.*|\s+/g, "");
  return bare === "" ? [`args ${args}`] : [`args ${args}`, `text ${bare}`];
}
