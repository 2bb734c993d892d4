// A pass over three-address code is judged twice. The judge adds a `main`, which calls the case's
// function `f` on arguments that the pass never saw, and the output must be as before. Then the
// kind of work that the pass exists to remove is counted.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import { bufferedIo, runTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { addressesOf, operandsOf } from "@dragonet/tac";
import { type Expected, judgeProgram } from "../../06-ir/judge.ts";

export interface ExpectedPass extends Expected {
  /** `main`, and what it needs. */
  caller: tac.Program;
  /** What each measure was before the pass, and the most that it may be afterwards. */
  goals: { measure: Measure; before: number; atMost: number }[];
}

const COMPUTATIONS = ["unary", "binary", "convert", "branch", "load", "address"];

export const MEASURES = {
  work: {
    description: "computations, loads and branches that run",
    count: (program, run) => countRuns(program, run, ({ op }) => COMPUTATIONS.includes(op)),
  },
  size: {
    description: "instructions, not counting labels",
    count: ({ functions }) =>
      functions.flatMap(({ body }) => body.filter(({ op }) => op !== "label")).length,
  },
  copies: {
    description: "reads of a temporary that some copy assigns",
    count: ({ functions }) => functions.reduce((sum, { body }) => sum + readsOfCopies(body), 0),
  },
} satisfies Record<string, { description: string; count(program: tac.Program, run: Run): number }>;

export type Measure = keyof typeof MEASURES;
type Run = Pick<ExpectedPass, "caller" | "input" | "maxSteps">;

export function judgePass(program: tac.Program, expected: ExpectedPass): Judgement {
  const behaviour = judgeProgram(linked(program, expected.caller), expected);
  if (behaviour.verdict !== "passed") return behaviour;
  for (const { measure, before, atMost } of expected.goals) {
    const { description, count } = MEASURES[measure];
    const after = count(program, expected);
    if (after <= atMost) continue;
    return wrong(
      `the behaviour is kept, but the ${description} went from ${before} to ${after}, and ${atMost} is the limit`,
    );
  }
  return PASSED;
}

export function linked(program: tac.Program, caller: tac.Program): tac.Program {
  return {
    globals: program.globals.concat(caller.globals),
    functions: program.functions.concat(caller.functions),
  };
}

/** The interpreter counts only steps, so each instruction of interest is made to take one more. */
function countRuns(
  program: tac.Program,
  { caller, input, maxSteps }: Run,
  counts: (instruction: tac.Instruction) => boolean,
): number {
  const steps = (version: tac.Program): number =>
    runTac(linked(version, caller), { io: bufferedIo(input), maxSteps: 2 * maxSteps }).steps;
  // No verified program has a temporary of this name.
  const tick: tac.Instruction = { op: "move", type: "i32", result: "(tick)", value: 0 };
  const functions = program.functions.map((procedure) => ({
    ...procedure,
    body: procedure.body.flatMap((old) => (counts(old) ? [tick, old] : [old])),
  }));
  return steps({ ...program, functions }) - steps(program);
}

function readsOfCopies(body: tac.Instruction[]): number {
  const copies = new Set<tac.Operand>();
  for (const instruction of body) {
    if (instruction.op === "move" && typeof instruction.value === "string")
      copies.add(instruction.result);
  }
  const reads = body.flatMap((instruction) => [
    ...operandsOf(instruction, "i32").map(({ value }) => value),
    ...addressesOf(instruction).flatMap((place) => (place.kind === "pointer" ? place.pointer : [])),
  ]);
  return reads.filter((operand) => copies.has(operand)).length;
}
