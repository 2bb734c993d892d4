// A case is a C program, or three-address code written by hand. The latter may bring functions in
// assembly, on lines that start `// asm:`.

import { type CaseFile, commentsLabelled, expectedRun, type Prepared } from "@dragonet/harness/lab";
import { type ExpectedExecution, execute, judgeExecution } from "@dragonet/labs/07-mips/judge";
import { verifyTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { parseProgram } from "@dragonet/tac/text";
import { generatorInput } from "../../inputs.ts";
import { generate } from "../src/index.ts";

/** The stack machine in `variants/`, which pushes every operand, takes up to 12 times as many. */
const STEPS_FOR_EACH_OF_OURS = 20;
const SPARE_STEPS = 100_000;
const MOST_STEPS_OF_OURS = 200_000_000;

export function prepare(file: CaseFile): Prepared<ExpectedExecution> {
  const run = expectedRun(file);
  if (!run) throw new Error("the case states neither its output nor its exit status");
  const { program, partner } = readCase(file);

  const trial = { ...run, partner, maxSteps: MOST_STEPS_OF_OURS };
  const execution = execute(generate(program), trial);
  const { verdict, message } = judgeExecution(execution, run);
  if (verdict !== "passed" || execution.outcome.kind !== "exit") {
    throw new Error(`the reference's code fails the case: ${message}`);
  }
  const maxSteps = STEPS_FOR_EACH_OF_OURS * execution.outcome.steps + SPARE_STEPS;
  return { args: [program], expected: { ...trial, maxSteps } };
}

export function readCase(file: CaseFile): { program: tac.Program; partner: string } {
  if (!file.path.endsWith(".tac")) return { program: generatorInput(file.text)[0], partner: "" };
  const partner = commentsLabelled("asm", file)
    .map(({ text }) => `${text}\n`)
    .join("");
  const { program, errors, lineOf } = parseProgram(file.text);
  if (!program) throw new Error(`line ${errors[0]?.line}: ${errors[0]?.message}`);
  // The assembler will say if a function is missing from the partner too.
  const problem = verifyTac(program).find(({ code }) => !partner || code !== "unknown-function");
  if (problem) throw new Error(`line ${lineOf(problem)}: ${problem.message}`);
  return { program, partner };
}
