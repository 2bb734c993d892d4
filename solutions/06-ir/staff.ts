import {
  type CaseFile,
  expectedRun,
  type Prepared,
  preparer,
  type Staff,
} from "@dragonet/harness/lab";
import type { Expected } from "@dragonet/labs/06-ir/judge";
import { basics, control, memory, operators, programs } from "@dragonet/labs/06-ir/lab";
import { compareRun } from "@dragonet/labs/judge-run";
import { bufferedIo, runTac, verifyTac } from "@dragonet/runtime";
import { loweringInput } from "../inputs.ts";
import { lower } from "./src/index.ts";
import { figures } from "./staff/figures.ts";
import { gaps } from "./staff/gaps.ts";
import { generators } from "./staff/generators.ts";
import { mistakes } from "./staff/mistakes.ts";
import { practice } from "./staff/practice.ts";
import { shortcuts } from "./staff/shortcuts.ts";

/** A submission's code may take this many times the reference's steps, and `SPARE_STEPS` more. */
const STEP_FACTOR = 20;
const SPARE_STEPS = 100_000;

/** A longer run would make every endless loop in the class too dear. */
const MAX_REFERENCE_STEPS = 50_000_000;

function prepare(file: CaseFile): Prepared<Expected> {
  const run = expectedRun(file);
  if (run === null) throw new Error("the case expects neither output nor an exit status");
  const args = loweringInput(file.text);
  const program = lower(...args);
  const [problem] = verifyTac(program);
  if (problem) throw new Error(`the reference's code does not verify: ${problem.message}`);
  const io = bufferedIo(run.input);
  const outcome = runTac(program, { io, maxSteps: MAX_REFERENCE_STEPS });
  if (outcome.kind === "fault") throw new Error(`the reference's code faults: ${outcome.message}`);
  const { verdict, message } = compareRun({ output: io.output(), status: outcome.status }, run);
  if (verdict !== "passed") throw new Error(`the reference's code disagrees: ${message}`);
  return { args, expected: { ...run, maxSteps: STEP_FACTOR * outcome.steps + SPARE_STEPS } };
}

export default {
  preparers: [basics, operators, control, memory, programs].map((part) => preparer(part, prepare)),
  generators: [...generators, ...practice],
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
