// From an upload to the ledger's attempts: one for each lab, with its code or the reason it has none.

import { explainError, InputError, messageOf } from "@dragonet/harness/files";
import type { Submitted } from "@dragonet/harness/results";
import { cut, type Sources, type Suite, withImportedLabs } from "@dragonet/harness/run";
import type { Attempt, Failure } from "../ledger.ts";
import { type FoundLab, LabFinder } from "./find-labs.ts";
import type { Upload } from "./upload.ts";

export interface Intake {
  /** Every lab that exists. */
  known: string[];
  labs: Pick<Suite, "id" | "lab">[];
  run: number;
  /** Stores code, and returns its name in the store. */
  keep(sources: Sources): string;
  /** A time for the code in a folder, to use instead of the upload's own. */
  timeOf?(folder: string | undefined): Submitted;
}

const MAX_PROBLEM_CHARACTERS = 500;

/** Throws only if the code cannot be stored. */
export async function readUpload(upload: Upload, intake: Intake): Promise<Attempt[]> {
  const { senders, origin, submitted } = upload;
  const wanted = intake.labs.map(({ id }) => id);
  const finders: (LabFinder | Failure)[] = [];
  for (const item of upload.attempts) {
    finders.push(await LabFinder.of(item, intake.known, wanted).catch(failureOf));
  }
  const attempts: Attempt[] = [];
  for (const lab of intake.labs) {
    const base = { lab: lab.id, senders, origin, submitted, run: intake.run, notes: [] };
    const found = await readLab(finders, lab).catch(failureOf);
    if ("problem" in found) attempts.push({ ...base, failure: found });
    else {
      const time = intake.timeOf?.(found.path) ?? submitted;
      attempts.push({
        ...base,
        submitted: time,
        notes: found.notes,
        code: intake.keep(found.sources),
      });
    }
  }
  return attempts;
}

/** The newest attempt that holds the lab supplies it. */
async function readLab(
  finders: (LabFinder | Failure)[],
  { id, lab }: Intake["labs"][number],
): Promise<FoundLab | Failure> {
  const obstacles: string[] = [];
  for (const finder of finders) {
    if (!(finder instanceof LabFinder)) {
      if (finder.status === "grader-fault") return finder;
      obstacles.push(finder.problem);
      continue;
    }
    for (const obstacle of finder.obstacles.slice(0, 3)) obstacles.push(obstacle);
    const found = await finder.read(id);
    if (!found) continue;
    const imported = new Map<string, Sources | undefined>();
    for (const other of lab.imports ?? []) imported.set(other, (await finder.read(other))?.sources);
    const sources = withImportedLabs(found.sources, lab, (other) => imported.get(other));
    const passedOver = obstacles.map(
      (why) => `part of the upload was passed over: ${shorten(why)}`,
    );
    return { ...found, sources, notes: [...passedOver, ...found.notes] };
  }
  if (obstacles[0]) return { status: "unreadable", problem: shorten(obstacles[0]) };
  if (finders.some((finder) => finder instanceof LabFinder && !finder.isEmpty)) {
    return { status: "missing", problem: `the submission has no labs/${id}/src folder` };
  }
  return { status: "unreadable", problem: "it has no labs/NN-name/src folder" };
}

/** A failing disk is not the student's doing, and must not read as a zero. */
function failureOf(error: unknown): Failure {
  const status = error instanceof InputError ? "unreadable" : "grader-fault";
  return { status, problem: shorten(explainError(error) ?? messageOf(error)) };
}

function shorten(problem: string): string {
  return cut(problem, MAX_PROBLEM_CHARACTERS);
}
