import { bufferedIo, O32, runAssembly, runTac, verifyTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { findCases } from "../../../grader/src/course/cases.ts";
import { ROOT } from "../../../grader/src/course/root.ts";

const maxSteps = 200_000_000;

export function interpret(program: tac.Program, input = "") {
  const [problem] = verifyTac(program);
  if (problem) throw new Error(JSON.stringify(problem));
  const io = bufferedIo(input);
  return summarise(runTac(program, { io, maxSteps }), io);
}

export function emulate(assembly: string, input = "") {
  const io = bufferedIo(input);
  return summarise(runAssembly(assembly, { io, convention: O32, maxSteps }), io);
}

function summarise(outcome, io) {
  if (outcome.kind !== "exit") throw new Error(JSON.stringify(outcome).slice(0, 600));
  return { output: new TextDecoder().decode(io.output()), status: outcome.status };
}

/** The public and hidden cases of some parts of a lab. */
export function casesOf(lab: string, parts) {
  return parts.flatMap((part) =>
    [false, true].flatMap((hidden) => findCases([ROOT], lab, part, hidden).map(({ file }) => file)),
  );
}
