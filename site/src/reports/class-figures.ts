// What the dashboard says about a class. Records are added one at a time and not kept.

import { createHash } from "node:crypto";
import type { CaseRecord, LabRecord, PartRecord } from "@dragonet/harness/results";

interface FailedCase {
  /** As one student failed it. */
  example: CaseRecord;
  /** That student's id. */
  seenIn: string;
  count: number;
}

/** Students who fail the same cases of a part in the same ways, and so may share a mistake. */
export interface FailureGroup {
  part: string;
  members: string[];
  failures: number;
  examples: CaseRecord[];
}

interface PartFigures {
  title: string;
  max: number;
  scores: number[];
  notStarted: number;
}

const EXAMPLES = 3;

export class LabFigures {
  readonly id: string;
  readonly title: string;
  readonly max: number;
  /** The marks of work that was run. Nothing else says how hard the lab was. */
  readonly scores: number[] = [];
  readonly parts = new Map<string, PartFigures>();
  /** How many students have no such mark, by the reason. */
  readonly apart = new Map<string, number>();
  private readonly cases = new Map<string, FailedCase>();
  private readonly groups = new Map<string, FailureGroup>();

  constructor({ id, title, max }: LabRecord) {
    this.id = id;
    this.title = title;
    this.max = max;
  }

  add(student: string, lab: LabRecord): void {
    const reason = reasonApart(lab);
    if (reason) this.apart.set(reason, (this.apart.get(reason) ?? 0) + 1);
    else if (lab.score !== null) this.scores.push(lab.score);
    if (lab.problem === undefined) for (const part of lab.parts) this.addPart(student, part);
  }

  mostFailed(most: number): FailedCase[] {
    return [...this.cases.values()].sort((a, b) => b.count - a.count).slice(0, most);
  }

  /** Those of two or more students, largest first. */
  sharedFailures(): FailureGroup[] {
    return [...this.groups.values()]
      .filter(({ members }) => members.length > 1)
      .sort((a, b) => b.members.length - a.members.length);
  }

  private addPart(student: string, { id, title, max, score, topics }: PartRecord): void {
    const figures = this.parts.get(id) ?? { title, max, scores: [], notStarted: 0 };
    this.parts.set(id, figures);
    if (score !== null) figures.scores.push(score);
    const cases = topics.flatMap((topic) => topic.cases);
    if (cases.every(({ verdict }) => verdict === "not-implemented")) figures.notStarted++;
    const failures = cases.filter(isMistake);
    if (failures.length === 0) return;
    for (const example of failures) {
      const key = `${example.hidden} ${example.id}`;
      const failed = this.cases.get(key) ?? { example, seenIn: student, count: 0 };
      failed.count++;
      this.cases.set(key, failed);
    }
    const signature = createHash("sha256")
      .update(JSON.stringify(failures.map(({ id, hidden, verdict }) => [id, hidden, verdict])))
      .digest("base64");
    const examples = failures.slice(0, EXAMPLES);
    const fresh = { part: title, members: [], failures: failures.length, examples };
    const group: FailureGroup = this.groups.get(signature) ?? fresh;
    group.members.push(student);
    this.groups.set(signature, group);
  }
}

/** Code that is not written yet fails every case, and would bury the ones that teach something. */
function isMistake({ verdict }: CaseRecord): boolean {
  return verdict !== "passed" && verdict !== "not-implemented" && verdict !== "grader-fault";
}

function reasonApart({ excused, status, score, problem }: LabRecord): string | undefined {
  if (excused) return "excused";
  if (status === "missing" || status === "unreadable") return status;
  if (score === null) return "not yet marked";
  return problem === undefined ? undefined : "did not build";
}

export class ClassFigures {
  readonly labs = new Map<string, LabFigures>();

  add(student: string, labs: LabRecord[]): void {
    for (const lab of labs) {
      const figures = this.labs.get(lab.id) ?? new LabFigures(lab);
      this.labs.set(lab.id, figures);
      figures.add(student, lab);
    }
  }
}

export function mean(values: number[]): number | undefined {
  if (values.length === 0) return undefined;
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** Counts for each tenth of the points, and then for full marks. */
export function histogram(scores: number[], max: number): number[] {
  const binOf = (score: number): number =>
    score >= max ? 10 : Math.floor((10 * Math.round(score * 100)) / Math.round(max * 100));
  const bins = scores.map(binOf);
  return Array.from({ length: 11 }, (_, bin) => bins.filter((each) => each === bin).length);
}
