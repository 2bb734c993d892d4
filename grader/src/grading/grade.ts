import { explainError, InputError, messageOf } from "@dragonet/harness/files";
import type { SubmissionRecord } from "@dragonet/harness/results";
import {
  type CaseResult,
  failAll,
  readSources,
  type Sources,
  type Suite,
  withImportedLabs,
} from "@dragonet/harness/run";
import type { Engine } from "../engine/engine.ts";
import { findLabFolders, type Submission } from "./intake.ts";
import { scoreLab } from "./score.ts";

/** `allLabs` may name more labs than the engine grades. */
export async function gradeSubmission(
  { id, path }: Submission,
  allLabs: string[],
  engine: Engine,
): Promise<SubmissionRecord> {
  const { suites } = engine;
  let folders: Map<string, string>;
  try {
    folders = findLabFolders(path, allLabs);
  } catch (error) {
    const status = error instanceof InputError ? "unreadable" : "grader-fault";
    const labs = suites.map((suite) => scoreLab(suite, failAllFor(suite, error)));
    return { format: 1, id, status, problem: explainError(error) ?? messageOf(error), labs };
  }
  const labs = [];
  let fault: CaseResult | undefined;
  for (const suite of suites) {
    const results = await runLab(suite, folders, engine);
    fault ??= results.find(({ verdict }) => verdict === "grader-fault");
    labs.push(scoreLab(suite, results));
  }
  if (!fault) return { format: 1, id, status: "graded", labs };
  return { format: 1, id, status: "grader-fault", problem: fault.message, labs };
}

async function runLab(
  suite: Suite,
  folders: Map<string, string>,
  engine: Engine,
): Promise<CaseResult[]> {
  const read = (id: string): Sources | undefined => {
    const folder = folders.get(id);
    return folder === undefined ? undefined : readSources(folder);
  };
  let sources: Sources;
  try {
    const own = read(suite.id);
    if (!own) throw new InputError(`the submission has no labs/${suite.id}/src folder`);
    sources = withImportedLabs(own, suite.lab, read);
  } catch (error) {
    return failAllFor(suite, error);
  }
  return (await engine.run(suite, sources)).results;
}

/** A failing disk is not the student's doing, and must not read as a zero. */
function failAllFor(suite: Suite, error: unknown): CaseResult[] {
  const verdict = error instanceof InputError ? "did-not-build" : "grader-fault";
  return failAll(suite, { verdict, message: messageOf(error) });
}
