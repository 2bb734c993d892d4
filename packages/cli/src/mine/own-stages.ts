// A student's stages as functions of the pipeline. What one returns is checked against its contract
// before the next stage sees it, so that a fault is laid at the stage that made it.

import { isMainThread } from "node:worker_threads";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { Verdict } from "@dragonet/harness/lab";
import { VERDICTS } from "@dragonet/harness/lab/internal";
import { describeMisfit, isStackOverflow, type LocalLab, loadLocally } from "@dragonet/harness/run";
import { decode, encode } from "@dragonet/harness/wire";
import { isError } from "@dragonet/language";
import * as schemas from "@dragonet/language/validate";
import { verifyTac } from "@dragonet/runtime";
import { programSchema } from "@dragonet/tac/validate";
import { z } from "zod";
import { OPTIMISER_LAB, type Optimiser, STAGE_LABS, type Stages } from "../pipeline.ts";
import { printable, printError } from "../terminal.ts";
import type { Workspace } from "../workspace.ts";

/** Only there to stop an endless loop: far more than the grader would allow. */
const BUDGET = { floor: 100_000_000, perCharacter: 1000 };

export class StageError extends InputError {
  constructor(
    readonly lab: string,
    readonly verdict: Verdict,
    readonly detail: string,
  ) {
    super(`your ${lab}: ${VERDICTS[verdict]}: ${detail}`);
  }
}

type SchemaFor<Result> = (value: unknown) => z.ZodType<Result>;

const refusal = z.object({ diagnostics: z.array(schemas.diagnosticSchema) });

/** After an error only the diagnostics are read, and the rest of a result may be partial. */
function orRefusal<Result>(schema: z.ZodType<Result>): SchemaFor<Result> {
  return (value) =>
    refusal.safeParse(value).data?.diagnostics.some(isError) ? z.custom<Result>() : schema;
}

const parsedProgram = schemas.parsedSchema.refine(
  ({ program }) => program !== null,
  "there is neither a program nor an error",
);

const verifiedProgram = programSchema.superRefine((program, context) => {
  const [problem] = verifyTac(program);
  if (!problem) return;
  const place = problem.global ?? problem.function;
  context.addIssue(`the verifier refuses ${place}: ${problem.message} [${problem.code}]`);
});

type Loaded = { id: string; lab: LocalLab | { problem: string }; onLogs(logs: string): void };

function printLogs(logs: string): void {
  printError(printable(logs.trimEnd()));
}

async function load(id: string, workspace: Workspace, onLogs = printLogs): Promise<Loaded> {
  return { id, lab: await loadLocally(id, workspace.sources(id), workspace.host), onLogs };
}

export async function ownOptimiser(workspace: Workspace): Promise<Optimiser> {
  const loaded = await load(OPTIMISER_LAB, workspace);
  return {
    optimise: checked(loaded, "optimise", () => verifiedProgram),
    generate: checked(loaded, "generate", () => z.string()),
  };
}

/** `others` with the stages of the labs in `mine` replaced. */
export async function withOwnStages(
  others: Stages,
  mine: string[],
  workspace: Workspace,
  onLogs = printLogs,
): Promise<Stages> {
  const labs = await Promise.all(mine.map((id) => load(id, workspace, onLogs)));
  function choose<Args extends unknown[], Result>(
    stage: keyof Stages,
    other: (...args: Args) => Result,
    schemaFor: SchemaFor<Result>,
  ): (...args: Args) => Result {
    const own = labs.find(({ id }) => id === STAGE_LABS[stage]);
    return own ? checked(own, stage, schemaFor) : guarded(STAGE_LABS[stage], other, mine);
  }
  return {
    ...others,
    tokenize: choose("tokenize", others.tokenize, orRefusal(schemas.tokenizedSchema)),
    parse: choose("parse", others.parse, orRefusal(parsedProgram)),
    resolve: choose("resolve", others.resolve, orRefusal(schemas.resolvedSchema)),
    check: choose("check", others.check, orRefusal(schemas.checkedSchema)),
    attribute: choose("attribute", others.attribute, orRefusal(schemas.attributedSchema)),
    lower: choose("lower", others.lower, () => verifiedProgram),
    generate: choose("generate", others.generate, () => z.string()),
  };
}

function checked<Result>(
  loaded: Loaded,
  stage: string,
  schemaFor: SchemaFor<Result>,
): (...args: unknown[]) => Result {
  return (...args) => {
    const value = call(loaded, stage, encode(args));
    const parsed = schemaFor(value).safeParse(value);
    if (parsed.success) return parsed.data;
    throw new StageError(loaded.id, "malformed-output", describeMisfit(parsed.error));
  };
}

function call({ id, lab, onLogs }: Loaded, stage: string, args: string): unknown {
  if ("problem" in lab) throw new StageError(id, "did-not-build", lab.problem);
  const budget = BUDGET.floor + BUDGET.perCharacter * args.length;
  const { outcome, text, logs } = lab.call(stage, args, budget);
  // A deep program gets a second try, on a thread with a large stack.
  if (isMainThread && outcome === "threw" && isStackOverflow(text)) throw new RangeError(text);
  if (logs) onLogs(logs);
  if (outcome === "returned") return decode(text);
  const timed = outcome === "out-of-steps" || outcome === "out-of-cpu";
  throw new StageError(id, timed ? "out-of-time" : outcome, text);
}

/** A result of the right shape can still be nonsense, and trip a later reference. */
function guarded<Args extends unknown[], Result>(
  id: string,
  reference: (...args: Args) => Result,
  mine: string[],
): (...args: Args) => Result {
  const earlier = mine.filter((lab) => lab < id);
  return (...args) => {
    try {
      return reference(...args);
    } catch (error) {
      if (earlier.length === 0 || error instanceof InputError || error instanceof RangeError)
        throw error;
      throw new InputError(
        `the reference for ${id} could not use what came from your ${earlier.join(", ")}: ${messageOf(error)}`,
      );
    }
  };
}
