// Counterexamples that a student has saved from a report. Each brings its own expectation, so it is
// judged in the sandbox like a public case, whatever its kind.

import { extname, join } from "node:path";
import { InputError, messageOf, readText } from "@dragonet/harness/files";
import {
  type Case,
  type CaseResult,
  MAX_CASE_BYTES,
  readSavedCase,
  SAVED_CASE_ENDING,
  type Suite,
} from "@dragonet/harness/run";
import { printWarning } from "../terminal.ts";
import { caseMatcher, type Workspace } from "../workspace.ts";
import { findOwnFiles, idOf } from "./own-files.ts";

export function isSavedCase({ path }: Pick<Case, "path">): boolean {
  return extname(path) === SAVED_CASE_ENDING;
}

/** Each keeps the part that judges it. Warns of each file that it cannot read. */
export function readSavedCases(workspace: Workspace, { id, lab }: Suite, glob?: string): Case[] {
  const matches = caseMatcher(glob);
  return findOwnFiles(workspace, id)
    .filter((path) => isSavedCase({ path }) && matches(idOf(path)))
    .flatMap((path) => {
      try {
        const item = readSavedCase(id, readText(join(workspace.root, path), MAX_CASE_BYTES));
        if (lab.parts.some((part) => part.id === item.part)) {
          return { ...item, id: idOf(path), path, extra: false };
        }
        throw new InputError(`this kit's lab has no part "${item.part}"`);
      } catch (error) {
        printWarning(`${path} cannot be judged: ${messageOf(error)}`);
        return [];
      }
    });
}

/** Each runs alone, as it did when it was found. */
export async function* runSavedCases(
  workspace: Workspace,
  suite: Suite,
  cases = readSavedCases(workspace, suite),
): AsyncGenerator<CaseResult, void> {
  for (const item of cases) yield* workspace.run({ ...suite, cases: [item] });
}
