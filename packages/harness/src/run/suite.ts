// Runs one lab of one submission against its cases. `test`, `grade` and `verify` all come through
// here, so their verdicts cannot differ.

import type { Extension } from "@dragonet/language";
import type { ZodError } from "zod";
import { messageOf } from "../files.ts";
import type { Lab, Part } from "../lab/definition.ts";
import type { Judgement } from "../lab/verdict.ts";
import { decode } from "../wire.ts";
import { bundle } from "./bundle.ts";
import { ConstantWatch } from "./constant.ts";
import { cut, LIMITS } from "./limits.ts";
import type { Reply } from "./protocol.ts";
import { type Host, Sandbox } from "./sandbox.ts";
import type { Sources } from "./sources.ts";
import { type Explain, explainer } from "./trace.ts";

export interface Case {
  /** `part/topic/name` */
  id: string;
  part: string;
  topic: string;
  hidden: boolean;
  /** A hidden case that the course drew from its secret. */
  drawn?: true;
  /** What it needs beyond the core language. */
  extensions: Extension[];
  /** It needs an extension that the course offers for extra credit. */
  extra: boolean;
  /** The file that it was made from, and that file's text. */
  path: string;
  source: string;
  /** In wire form. */
  args: string;
  expected: unknown;
  /** In steps. */
  budget: number;
}

export interface Suite {
  /** The name of the lab's folder. */
  id: string;
  lab: Lab;
  /** The path of its `driver.ts`, if it has one. */
  driver: string | null;
  cases: Case[];
  /** What its extra-credit cases are worth together. */
  extraPoints: number;
  /** The percentage of a part's points that its drawn cases carry, if it has any. */
  drawnShare?: number;
}

export interface CaseResult extends Judgement {
  case: Case;
  /** What the submission wrote with `console.log`. */
  logs: string;
  steps: number;
}

export function failAll(suite: Suite, judgement: Judgement): CaseResult[] {
  return suite.cases.map((item) => resultOf(item, judgement));
}

/** `onNote` hears of what the student should know, though it costs no marks. */
export async function runSuite(
  suite: Suite,
  sources: Sources,
  host: Host,
  onNote: (note: string) => void = () => {},
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for await (const result of streamSuite(suite, sources, host, onNote)) results.push(result);
  return results;
}

/** Gives each result as soon as it is in. Leaving early stops the sandbox. */
export async function* streamSuite(
  suite: Suite,
  sources: Sources,
  host: Host,
  onNote: (note: string) => void,
): AsyncGenerator<CaseResult, void> {
  const build = await bundle(sources, host.root, suite.driver).catch((error: unknown) => ({
    fault: messageOf(error),
  }));
  if ("fault" in build) {
    return yield* failAll(suite, { verdict: "grader-fault", message: build.fault });
  }
  if ("problem" in build) {
    return yield* failAll(suite, { verdict: "did-not-build", message: build.problem });
  }
  for (const note of build.notes) onNote(note);
  const explain = explainer(build.locate, suite.id);
  const sandbox = new Sandbox(host, build.script);
  try {
    const run: LabRun = { sandbox, host, explain, backstops: 0 };
    // Every public verdict is in before the process sees a hidden input.
    for (const hidden of [false, true]) {
      for (const part of suite.lab.parts) {
        const cases = suite.cases.filter((item) => item.part === part.id && item.hidden === hidden);
        yield* hidden ? runHidden(part, cases, run) : runGroup(part, cases, run);
      }
    }
  } finally {
    sandbox.close();
  }
}

interface LabRun {
  sandbox: Sandbox;
  host: Host;
  explain: Explain;
  /** How many cases have exhausted CPU time or memory. */
  backstops: number;
}

/** Hears of each result that was of the contract's shape. */
type OnOutput = (judgement: Judgement, output: unknown) => void;

async function* runHidden(
  part: Part,
  cases: Case[],
  run: LabRun,
): AsyncGenerator<CaseResult, void> {
  const watch = new ConstantWatch<CaseResult>();
  for await (const result of runGroup(part, cases, run, watch.see.bind(watch))) {
    yield* watch.add(result);
  }
  yield* watch.finish();
}

/** The cases of a group share a context, until one is stopped and may have left it half-changed. */
async function* runGroup(
  part: Part,
  cases: Case[],
  run: LabRun,
  onOutput?: OnOutput,
): AsyncGenerator<CaseResult, void> {
  let stops = 0;
  const backstops: Judgement[] = [];
  for (const item of cases) {
    const last = backstops[LIMITS.backstopsPerPart - 1];
    if (last) {
      const message = `not run: ${backstops.length} earlier cases used up their CPU time or memory`;
      yield resultOf(item, { verdict: last.verdict, message });
      continue;
    }
    try {
      const context = `${part.id} ${item.hidden ? "hidden" : "public"} ${stops}`;
      const { args, budget } = item;
      const call = { context, part: part.id, export: part.export, args, budget };
      const reply = await run.sandbox.call({ ...call, cpuSeconds: cpuLimit(budget, run) });
      const judgement = judgeReply(reply, part, item, onOutput);
      if (reply.outcome.startsWith("out-of-")) stops++;
      if (["out-of-cpu", "out-of-memory"].includes(reply.outcome)) {
        backstops.push(judgement);
        run.backstops++;
      }
      const logs = cut(reply.logs, LIMITS.logCharacters);
      const result = { ...resultOf(item, judgement), logs, steps: reply.steps };
      const shown = !item.hidden && result.verdict !== "passed";
      yield shown ? { ...result, ...run.explain(result.message, reply) } : result;
    } catch (error) {
      yield resultOf(item, { verdict: "grader-fault", message: messageOf(error) });
    }
  }
}

/** A large case gets longer, in proportion to its budget. */
export function cpuLimit(
  budget: number,
  { host, backstops }: Pick<LabRun, "host" | "backstops">,
): number {
  const hurried = backstops >= LIMITS.backstopsBeforeHurry;
  if (hurried) return LIMITS.hurriedCpuSeconds + budget / LIMITS.hurriedStepsASecond;
  return host.cpuSeconds + budget / LIMITS.stepsASecond;
}

export function resultOf(item: Case, judgement: Judgement): CaseResult {
  const message = cut(judgement.message, LIMITS.messageCharacters);
  return { ...judgement, message, case: item, logs: "", steps: 0 };
}

export function judgeReply(
  { outcome, text }: Reply,
  part: Part,
  item: Case,
  onOutput?: OnOutput,
): Judgement {
  switch (outcome) {
    case "returned":
      return judgeOutput(text, part, item, onOutput);
    case "out-of-steps": {
      const budget = item.budget.toLocaleString("en");
      return { verdict: "out-of-time", message: `stopped after ${budget} loop turns and calls` };
    }
    case "out-of-cpu":
      return { verdict: "out-of-time", message: "stopped at the limit on CPU time" };
    case "out-of-memory":
      return { verdict: outcome, message: text || "stopped at the limit on memory" };
    case "not-implemented":
    case "threw":
    case "malformed-output":
      return { verdict: outcome, message: text };
  }
}

function judgeOutput(text: string, part: Part, item: Case, onOutput?: OnOutput): Judgement {
  let parsed: ReturnType<Part["output"]["safeParse"]>;
  try {
    parsed = part.output.safeParse(decode(text));
  } catch {
    return { verdict: "malformed-output", message: "the result is too deep or broken to read" };
  }
  if (!parsed.success)
    return { verdict: "malformed-output", message: describeMisfit(parsed.error) };
  const judgement = part.judge(parsed.data, item.expected);
  onOutput?.(judgement, parsed.data);
  return judgement;
}

/** The first way in which a result is not of its contract's shape. */
export function describeMisfit({ issues: [issue] }: ZodError): string {
  return `${["result", ...(issue?.path ?? [])].join(".")}: ${issue?.message}`;
}
