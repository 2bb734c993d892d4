// Runs a program in each of the ways that Dragonet can.

import { messageOf } from "@dragonet/harness/files";
import {
  type AssemblyOutcome,
  type BufferedIo,
  bufferedIo,
  O32,
  runAssembly,
  runTac,
  verifyTac,
} from "@dragonet/runtime";
import { generatorInput } from "@dragonet/solutions/inputs";
import * as optimiser from "@dragonet/solutions/optimiser";
import { generate } from "@dragonet/solutions/stages";
import type * as tac from "@dragonet/tac";
import type { Sample } from "./samples.ts";

/** The output and then a line with the exit status, or else what went wrong. */
export type Result = { printed: string } | { failure: string };

const maxSteps = 500_000_000;

export function runReferences({ source, input }: Sample): Map<string, Result> {
  const results = new Map<string, Result>();
  try {
    const [program] = generatorInput(source);
    results.set("the interpreter", interpret(program, input));
    results.set("the emulator", emulate(generate(program), input));
    const optimised = optimiser.optimise(program);
    results.set("-O in the interpreter", interpret(optimised, input));
    results.set("-O in the emulator", emulate(optimiser.generate(optimised), input));
  } catch (error) {
    results.set("the compiler", { failure: messageOf(error) });
  }
  return results;
}

function interpret(program: tac.Program, input: string): Result {
  const [problem] = verifyTac(program);
  if (problem) return { failure: problem.message };
  const io = bufferedIo(input);
  return resultOf(runTac(program, { io, maxSteps }), io);
}

function emulate(assembly: string, input: string): Result {
  const io = bufferedIo(input);
  return resultOf(runAssembly(assembly, { io, convention: O32, maxSteps }), io);
}

function resultOf(outcome: AssemblyOutcome | ReturnType<typeof runTac>, io: BufferedIo): Result {
  if (outcome.kind === "fault") return { failure: outcome.message };
  if (outcome.kind !== "exit") return { failure: `${outcome.diagnostics[0]?.message}` };
  return { printed: `${new TextDecoder().decode(io.output())}exit ${outcome.status}\n` };
}
