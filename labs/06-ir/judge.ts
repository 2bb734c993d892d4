// Judges three-address code by what it does: it is verified, and then run on the case's input.

import { type ExpectedRun, type Judgement, show } from "@dragonet/harness/lab";
import { bufferedIo, runTac, verifyTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import type { Fault } from "@dragonet/tac";
import { printInstruction } from "@dragonet/tac/text";
import { compareRun } from "../judge-run.ts";

export interface Expected extends ExpectedRun {
  maxSteps: number;
}

/** Far more than any case needs, so that a wrong program is stopped before it costs much. */
const MAX_MEMORY = 32 * 2 ** 20;
const SPARE_OUTPUT = 10_000;

export function judgeProgram(program: tac.Program, expected: Expected): Judgement {
  const [problem] = verifyTac(program);
  if (problem) {
    const place = problem.global ? `global ${show(problem.global)}` : describe(program, problem);
    const message = `the verifier refuses ${place}: ${problem.message} [${problem.code}]`;
    return { verdict: "malformed-output", message };
  }
  const io = bufferedIo(expected.input);
  const outcome = runTac(program, {
    io,
    maxSteps: expected.maxSteps,
    maxOutputBytes: 4 * expected.output.length + SPARE_OUTPUT,
    stackBytes: MAX_MEMORY,
    heapBytes: MAX_MEMORY,
  });
  if (outcome.kind === "fault") {
    return { verdict: "program-fault", message: describeFault(program, outcome) };
  }
  return compareRun({ output: io.output(), status: outcome.status }, expected);
}

/** A fault inside the library is laid at the call that led there. */
function describeFault(program: tac.Program, fault: Fault): string {
  const own = new Set(program.functions.map(({ name }) => name));
  const place = [fault, ...fault.callers].find((location) => own.has(location.function ?? ""));
  const cause = `${fault.message.slice(0, 200)} [${fault.fault}]`;
  if (!place) return cause;
  const within = place === fault ? "in" : "in the library, called from";
  return `${within} ${describe(program, place)}: ${cause}`;
}

function describe(program: tac.Program, location: tac.Location): string {
  const procedure = program.functions.findLast(({ name }) => name === location.function);
  const instruction = procedure?.body[location.instruction ?? -1];
  const parts = [`function ${show(location.function)}`];
  if (instruction)
    parts.push(`instruction ${location.instruction} ${show(printInstruction(instruction))}`);
  if (location.line !== null) parts.push(`from line ${location.line}`);
  return parts.join(", ");
}
