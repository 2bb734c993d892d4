// Each student's record for the term, worked out from the ledger and the course as they are now.

import {
  casesOf,
  type LabRecord,
  labRecord,
  type SubmissionRecord,
} from "@dragonet/harness/results";
import { z } from "zod";
import type { Course, LabSetting, Ruling } from "../course/course.ts";
import { labSetting } from "../course/load-course.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Attempt, Failure, GradedLab, Ledger } from "./ledger.ts";
import type { Output } from "./output.ts";
import { latestAttempt, People, type Person } from "./people.ts";
import { dueDate, markLab } from "./policy.ts";

const storedVerdicts = z.object({ format: z.literal(1), lab: labRecord });
const NOTHING: Failure = { status: "missing", problem: "nothing was handed in" };

/** Changes whenever the course changes in a way that could change a record. */
export function courseFingerprint(course: Course): string {
  const { timeZone, extensions, extraCredit, drawnShare, roster, slipDays, groups } = course;
  const labs = course.labs.map(({ id, weight, due, late }) => [id, weight, due, late]);
  const rulings = [course.deadlines, course.submitted, course.adjustments].map((list) =>
    list.map((ruling) => ({ ...ruling, place: undefined })),
  );
  return fingerprint(
    timeZone,
    extensions,
    extraCredit,
    drawnShare,
    roster,
    slipDays,
    groups,
    labs,
    rulings,
  );
}

/** A release date can pass between grading and publishing. */
export function asReleased(record: SubmissionRecord, course: Course): SubmissionRecord {
  const released = course.labs.filter((lab) => lab.hiddenReleased).map(({ id }) => id);
  return {
    ...record,
    labs: record.labs.map((lab) => ({ ...lab, hiddenReleased: released.includes(lab.id) })),
  };
}

export class Records {
  readonly people: People;
  /** Entries of course.yaml that name nobody. */
  readonly idle: Ruling[] = [];
  private readonly subjects = new Map<Ruling, Person[]>();

  constructor(
    private readonly course: Course,
    private readonly ledger: Ledger,
    private readonly output: Output,
  ) {
    this.people = new People(course, ledger.attempts);
    for (const ruling of [...course.deadlines, ...course.submitted, ...course.adjustments]) {
      const subjects = this.people.subjectsOf(ruling);
      this.subjects.set(ruling, subjects);
      if (subjects.length === 0) this.idle.push(ruling);
    }
  }

  of(person: Person): SubmissionRecord {
    const marked = this.markLabs(person).sort((a, b) => (a.record.id < b.record.id ? -1 : 1));
    const labs = marked.map(({ record }) => record);
    const failures = marked.flatMap(({ failure }) => failure ?? []);
    const worst =
      failures.find(({ status }) => status === "grader-fault") ??
      failures.find(({ status }) => status === "unreadable") ??
      (person.attempts.length === 0 ? NOTHING : undefined);
    return {
      format: 1,
      id: person.id,
      name: person.name,
      email: person.email,
      aliases: person.aliases,
      unknown: person.unknown || undefined,
      percent: this.percent(labs),
      status: worst?.status ?? "graded",
      problem: worst?.problem,
      labs,
    };
  }

  /** Slip days go to labs in the order that they fell due, whatever order they were graded in. */
  private markLabs(person: Person): { record: LabRecord; failure?: Failure }[] {
    const { timeZone: zone } = this.course;
    const about = <T extends Ruling>(rulings: T[], lab: string): T[] =>
      rulings.filter(
        (item) => (item.lab ?? lab) === lab && this.subjects.get(item)?.includes(person),
      );
    const due = ({ id }: GradedLab): number =>
      dueDate(this.settingOf(id), about(this.course.deadlines, id), zone)?.getTime() ?? 0;
    let slipDaysLeft = this.course.slipDays;
    return this.ledger.labs
      .toSorted((a, b) => due(a) - due(b))
      .map((lab) => {
        const attempt = latestAttempt(person.attempts.filter((item) => item.lab === lab.id));
        const { raw, failure } = this.rawRecord(lab, attempt);
        const setting = this.settingOf(lab.id);
        const { score, excused, working } = markLab({
          setting,
          zone,
          raw: raw.score,
          submitted: attempt?.code ? attempt.submitted : null,
          slipDaysLeft,
          deadlines: about(this.course.deadlines, lab.id),
          stated: about(this.course.submitted, lab.id),
          adjustments: about(this.course.adjustments, lab.id),
        });
        slipDaysLeft = working.slipDaysLeft;
        const record: LabRecord = {
          ...raw,
          score,
          working,
          excused: excused || undefined,
          origin: attempt?.origin,
          group: person.groups.get(lab.id),
        };
        return { record, failure };
      });
  }

  private rawRecord(
    { id, title, max }: GradedLab,
    attempt: Attempt | undefined,
  ): { raw: LabRecord; failure?: Failure } {
    if (!attempt?.verdicts) {
      const failure = attempt?.failure ?? NOTHING;
      const { status } = failure;
      const fault = status === "grader-fault";
      const problem = fault ? "the grader could not read the upload" : failure.problem;
      return {
        raw: { id, title, score: fault ? null : 0, max, status, problem, parts: [] },
        failure,
      };
    }
    const { lab } = this.output.fetch(attempt.verdicts, storedVerdicts);
    const later = attempt.failure && {
      ...attempt.failure,
      problem: `the newest upload of ${id} was not read, so another counts: ${attempt.failure.problem}`,
    };
    const notes = [
      ...(later?.status === "unreadable" ? [later.problem] : []),
      ...attempt.notes,
      ...(lab.notes ?? []),
    ];
    const fault = casesOf(lab).find(({ verdict }) => verdict === "grader-fault");
    if (!fault) return { raw: { ...lab, status: "graded", notes }, failure: later };
    const failure: Failure = { status: "grader-fault", problem: fault.detail?.message ?? "" };
    return { raw: { ...lab, status: failure.status, notes }, failure };
  }

  /** A lab that the course does not set can still be graded, and weighs nothing. */
  private settingOf(id: string): LabSetting {
    return this.course.labs.find((lab) => lab.id === id) ?? labSetting({ id, weight: 0 }, {});
  }

  private percent(labs: LabRecord[]): number | null {
    let earned = 0;
    let weights = 0;
    for (const { id, score, max, excused } of labs) {
      const { weight } = this.settingOf(id);
      if (excused || weight === 0 || max === 0) continue;
      if (score === null) return null;
      earned += (weight * score) / max;
      weights += weight;
    }
    return weights === 0 ? null : Math.round((earned / weights) * 10_000) / 100;
  }
}
