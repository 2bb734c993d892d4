import { explainError, InputError, messageOf } from "@dragonet/harness/files";
import type { SubmissionRecord } from "@dragonet/harness/results";
import {
  type CaseResult,
  failAll,
  type Host,
  readSources,
  runSuite,
  type Sources,
  type Suite,
  withImportedLabs,
} from "@dragonet/harness/run";
import { findLabFolders, type Submission } from "./intake.ts";
import { scoreLab } from "./score.ts";

/** `allLabs` may name more labs than `suites` grades. */
export async function gradeSubmission(
  { id, path }: Submission,
  allLabs: string[],
  suites: Suite[],
  host: Host,
): Promise<SubmissionRecord> {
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
    const results = await runLab(suite, folders, host);
    fault ??= results.find(({ verdict }) => verdict === "grader-fault");
    labs.push(scoreLab(suite, results));
  }
  if (!fault) return { format: 1, id, status: "graded", labs };
  return { format: 1, id, status: "grader-fault", problem: fault.message, labs };
}

async function runLab(
  suite: Suite,
  folders: Map<string, string>,
  host: Host,
): Promise<CaseResult[]> {
  const read = (id: string): Sources | undefined => {
    const folder = folders.get(id);
    return folder === undefined ? undefined : readSources(folder);
  };
  try {
    const own = read(suite.id);
    if (!own) throw new InputError(`the submission has no labs/${suite.id}/src folder`);
    return await runSuite(suite, withImportedLabs(own, suite.lab, read), host);
  } catch (error) {
    return failAllFor(suite, error);
  }
}

/** A failing disk is not the student's doing, and must not read as a zero. */
function failAllFor(suite: Suite, error: unknown): CaseResult[] {
  const verdict = error instanceof InputError ? "did-not-build" : "grader-fault";
  return failAll(suite, { verdict, message: messageOf(error) });
}
