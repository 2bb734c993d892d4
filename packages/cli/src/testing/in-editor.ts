// The public cases, and any saved counterexamples, for a kit's vitest files.
//
// A verdict always comes from the sandbox, so it is the grader's. No breakpoint can reach in there,
// so under a debugger the stage is first called in this process too, on the same input.

import { url as debuggerAddress } from "node:inspector";
import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { Case, CaseResult, Suite } from "@dragonet/harness/run";
import { decode } from "@dragonet/harness/wire";
import { required } from "@dragonet/language";
import type { Kit } from "../kit.ts";
import { openWorkspace, type Workspace } from "../workspace.ts";
import { describeFailure } from "./failure.ts";
import { readSavedCases } from "./saved-cases.ts";

/** The lab's `src/index.ts`, and its `driver.ts` if it has one, as vitest loads them. */
type Load = () => Promise<{ lab: Record<string, unknown>; drivers?: Record<string, unknown> }>;

interface EditorCase {
  /** `part/topic/name` */
  id: string;
  /** Throws unless the case passes. */
  run(): Promise<void>;
}

export async function editorCases(kit: Kit, id: string, load: Load): Promise<EditorCase[]> {
  const workspace = await openWorkspace(kit);
  const { suite } = await workspace.suite(id);
  const groups = new Map<string, Promise<CaseResult[]>>();
  /** The cases of a group are run together, once. */
  const run = async (item: Case, group: string, cases: Case[]): Promise<void> => {
    if (debuggerAddress()) await callHere(suite, item, load);
    const results = groups.get(group) ?? runAll(workspace, { ...suite, cases });
    groups.set(group, results);
    const result = required(
      (await results).find((found) => found.case === item),
      item.id,
    );
    if (result.verdict === "passed") return;
    const error = new Error(describeFailure(workspace.root, id, result));
    error.name = VERDICTS[result.verdict];
    // The message has the student's stack, and this one would only hide it.
    error.stack = "";
    throw error;
  };
  const partOf = ({ part }: Case): Case[] => suite.cases.filter((item) => item.part === part);
  return [
    ...suite.cases.map((item) => ({ id: item.id, run: () => run(item, item.part, partOf(item)) })),
    ...readSavedCases(workspace, suite).map((item) => ({
      id: item.id,
      run: () => run(item, item.path, [item]),
    })),
  ];
}

async function runAll(workspace: Workspace, suite: Suite): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for await (const result of workspace.run(suite)) results.push(result);
  return results;
}

async function callHere(suite: Suite, item: Case, load: Load): Promise<void> {
  const part = required(
    suite.lab.parts.find(({ id }) => id === item.part),
    item.part,
  );
  try {
    const { lab, drivers } = await load();
    const [stage, driver, args] = [lab[part.export], drivers?.[part.id], decode(item.args)];
    if (typeof stage !== "function" || !Array.isArray(args)) return;
    if (typeof driver === "function") driver(stage, ...args);
    else stage(...args);
  } catch {
    // The sandbox meets the same error, and reports it.
  }
}
