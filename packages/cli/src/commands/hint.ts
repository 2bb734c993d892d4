// Each time that it is asked about the same part, `hint` gives away a little more.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { diagnoseResults } from "@dragonet/harness/diagnosis";
import { HINT_LEVELS, helpFor } from "@dragonet/harness/hints";
import type { CaseResult } from "@dragonet/harness/run";
import { z } from "zod";
import type { Kit } from "../kit.ts";
import { paint, print } from "../terminal.ts";
import { indent, type Outcome } from "../testing/failure.ts";
import { handoutLink, readHints } from "../testing/help.ts";
import { firstFailure, isUnstarted, printFailure } from "../testing/report.ts";
import { runSavedCases } from "../testing/saved-cases.ts";
import { selectLabs, UsageError } from "../usage.ts";
import { openWorkspace, type Workspace } from "../workspace.ts";

interface HintOptions {
  part?: string;
  level?: number;
}

interface Subject {
  lab: string;
  part: string;
  topic: string;
}

const LEVELS_SEEN = "node_modules/.cache/dragonet/hints.json";

export async function hintCommand(
  lab: string | undefined,
  options: HintOptions,
  kit: Kit,
): Promise<number> {
  const ids = selectLabs(await kit.labIds(), lab);
  const workspace = await openWorkspace(kit);
  if (options.part) {
    printHints(workspace.root, await namedPart(workspace, ids, options.part), options.level);
    return 0;
  }
  const found = await findFailure(workspace, ids);
  if (!found) print("Every public case passes. For a part's hints anyway, add --part PART.");
  else if (found.failure.verdict !== "did-not-build") {
    print(`The first case that fails is ${found.failure.case.id}.\n`);
    await printDiagnoses(workspace, found.lab, found.failure);
    printHints(workspace.root, { ...found.failure.case, lab: found.lab }, options.level);
  } else printFailure(workspace.root, found.lab, found.failure);
  return 0;
}

async function namedPart(workspace: Workspace, ids: string[], name: string): Promise<Subject> {
  const [lab, another] = ids;
  if (!lab || another) throw new UsageError("--part needs one lab, as in: hint 2 --part follow");
  const parts = (await workspace.suite(lab)).suite.lab.parts.map(({ id }) => id);
  const [part = "", topic = ""] = name.split("/");
  if (parts.includes(part)) return { lab, part, topic };
  throw new UsageError(`${lab} has no part "${part}": its parts are ${parts.join(", ")}`);
}

/** In the first lab that has been started and fails, or else in the first that has not. */
async function findFailure(
  workspace: Workspace,
  ids: string[],
): Promise<{ lab: string; failure: Outcome } | undefined> {
  let unstarted: { lab: string; failure: Outcome } | undefined;
  for (const lab of ids) {
    const outcomes: Outcome[] = [];
    for await (const result of workspace.run((await workspace.suite(lab)).suite)) {
      outcomes.push(result);
      if (result.verdict !== "passed" && !result.case.extra && !isUnstarted(outcomes)) break;
    }
    const failure = firstFailure(outcomes) ?? (await failingCounterexample(workspace, lab));
    if (failure && !isUnstarted(outcomes)) return { lab, failure };
    unstarted ??= failure && { lab, failure };
  }
  return unstarted;
}

async function failingCounterexample(
  workspace: Workspace,
  lab: string,
): Promise<Outcome | undefined> {
  for await (const result of runSavedCases(workspace, (await workspace.suite(lab)).suite)) {
    if (result.verdict !== "passed") return result;
  }
  return undefined;
}

/** The search for a failure stopped at the first, so its part is run again to the end. */
async function printDiagnoses(workspace: Workspace, lab: string, failure: Outcome): Promise<void> {
  if (failure.verdict === "not-implemented") return;
  const { suite, catalogue } = await workspace.suite(lab);
  const cases = suite.cases.filter(({ part }) => part === failure.case.part);
  const results: CaseResult[] = [];
  for await (const result of workspace.run({ ...suite, cases })) results.push(result);
  for (const { description } of await diagnoseResults(results, catalogue)) {
    print(`${paint("bold", "Probably:")} ${description}\n`);
  }
}

function printHints(root: string, { lab, part, topic }: Subject, asked: number | undefined): void {
  const all = readHints(root, lab);
  const { hints, section } = helpFor(all, part, topic) ?? { hints: [], section: undefined };
  const subject = all.get(`${part}/${topic}`)?.hints.length ? `${part}/${topic}` : part;
  if (hints.length === 0) print(`${lab} has no hints for ${part}.\n`);
  const level = asked ?? nextLevel(root, `${lab}/${subject}`);
  for (const [index, hint] of hints.slice(0, level).entries()) {
    const heading = `Hint ${index + 1} of ${hints.length} for ${lab} ${subject}`;
    print(
      `${paint("bold", `${heading}: ${HINT_LEVELS[index]?.toLowerCase()}`)}\n${indent(hint)}\n`,
    );
  }
  print(`Handout: ${handoutLink(root, lab, section)}`);
  if (level < hints.length) {
    print(asked ? `--level ${level + 1} gives the next hint.` : "Ask again for the next hint.");
  }
}

function nextLevel(root: string, subject: string): number {
  const path = join(root, LEVELS_SEEN);
  const levels = readLevels(path);
  const level = Math.min((levels.get(subject) ?? 0) + 1, HINT_LEVELS.length);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify({ format: 1, levels: [...levels.set(subject, level)] }));
  return level;
}

/** If the file is lost, the hints only start again from the first. */
function readLevels(path: string): Map<string, number> {
  const schema = z.object({ levels: z.array(z.tuple([z.string(), z.number()])) });
  try {
    return new Map(schema.parse(JSON.parse(readFileSync(path, "utf8"))).levels);
  } catch {
    return new Map();
  }
}
