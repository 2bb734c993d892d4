// A case of a pass is a function `f(a, b)`, with a line `try: A B` for each call to make. What it
// should print comes from running it as it is, so the reference has no say in that.

import type { CaseFile, Prepared } from "@dragonet/harness/lab";
import {
  type ExpectedPass,
  linked,
  MEASURES,
  type Measure,
} from "@dragonet/labs/08-optimiser/judge/passes";
import { required } from "@dragonet/language";
import { bufferedIo, runTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { parseProgram } from "@dragonet/tac/text";
import { readCase } from "../../07-mips/staff/prepare.ts";
import type { Pass } from "../src/procedures.ts";

export const MOST_STEPS = 200_000;

/** The most that may be left, if a pass must save two thirds of what the reference saves. */
export function limitFor(before: number, ours: number): number {
  if (ours >= before) throw new Error("the reference saves nothing");
  return before - Math.ceil((2 * (before - ours)) / 3);
}

export function preparePass(
  pass: Pass,
  measure: Measure,
): (file: CaseFile) => Prepared<ExpectedPass> {
  return (file) => {
    const { program } = readCase(file);
    const caller = callerOf(file);
    const run = { caller, input: "", maxSteps: MOST_STEPS };
    const before = MEASURES[measure].count(program, run);
    const goals = [
      { measure, before, atMost: limitFor(before, MEASURES[measure].count(pass(program), run)) },
    ];
    if (measure === "copies") {
      // A copy must not be passed off as an addition of zero.
      const work = MEASURES.work.count(program, run);
      goals.push({ measure: "work", before: work, atMost: work });
    }
    return {
      args: [program],
      expected: { ...run, goals, output: outputOf(program, caller), status: 0 },
    };
  };
}

export function argumentsOf(file: CaseFile): { a: string; b: string }[] {
  const lines = [...file.text.matchAll(/^(?:\/\/|#) try:(.*)$/gm)];
  if (lines.length === 0) throw new Error('the case has no line "try: A B"');
  return lines.map(([line, numbers = ""]) => {
    const [, a, b] = /^ (-?\d+) (-?\d+)\s*$/.exec(numbers) ?? [];
    if (a === undefined || b === undefined) throw new Error(`"${line}" does not give two numbers`);
    return { a, b };
  });
}

export function callerOf(file: CaseFile): tac.Program {
  const calls = argumentsOf(file).map(
    ({ a, b }) => `r = call f(${a}, ${b})\ncall printf(format, r)`,
  );
  const text = `global main.format size 4 align 1 {
      0: "%d\\n"
    }
    function main(): i32 {
      format = &[@main.format]
      ${calls.join("\n")}
      return 0
    }`;
  return required(parseProgram(text).program, "caller");
}

export function outputOf(program: tac.Program, caller: tac.Program): string {
  const io = bufferedIo("");
  const outcome = runTac(linked(program, caller), { io, maxSteps: MOST_STEPS / 10 });
  if (outcome.kind === "fault") throw new Error(`the case faults: ${outcome.message}`);
  return new TextDecoder().decode(io.output());
}
