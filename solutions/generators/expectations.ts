// Turns a generated program into a case, by running it in the interpreter.

import { bufferedIo, runTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import type { Fault } from "@dragonet/tac";

/** A drawn case should cost no more to grade than a written one, nor take longer to read. */
const MAX_STEPS = 60_000;
const MAX_LINES = 40;

/**
 * The comments that say what the program prints and returns. Null if it runs too long, or if
 * other input gives the same, for then a stage could pass by printing constants.
 */
export function expectations(program: tac.Program, input: string): string | null {
  const { lines, fault } = run(program, input);
  if (fault && fault.fault !== "step-limit") throw new Error(`it faults: ${fault.message}`);
  if (fault || lines.length > MAX_LINES) return null;
  const other = run(
    program,
    input.replace(/\d+/g, (digits) => `${Number(digits) + 1}`),
  );
  return other.lines.join() === lines.join() ? null : `\n${lines.join("\n")}\n`;
}

/** For a shrunk program, which need neither read nor print. Null if it faults or is long. */
export function plainExpectations(program: tac.Program, input: string): string | null {
  const { lines, fault } = run(program, input);
  if (fault || lines.length > MAX_LINES) return null;
  return `${lines.join("\n") || "// exit: 0"}\n`;
}

function run(program: tac.Program, input: string): { lines: string[]; fault: Fault | null } {
  const io = bufferedIo(input);
  const outcome = runTac(program, { io, maxSteps: MAX_STEPS });
  const printed = new TextDecoder().decode(io.output()).split("\n").slice(0, -1);
  const lines = printed.map((line) => `// expect: ${line}`);
  if (outcome.kind === "fault") return { lines, fault: outcome };
  if (outcome.status !== 0) lines.push(`// exit: ${outcome.status}`);
  return { lines, fault: null };
}
