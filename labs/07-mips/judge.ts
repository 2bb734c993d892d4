// Generated assembly is judged by running it, with the convention checker watching.

import type { ExpectedRun, Judgement } from "@dragonet/harness/lab";
import type { Fault } from "@dragonet/mips";
import { type AssemblyOutcome, bufferedIo, O32, runAssembly } from "@dragonet/runtime";
import { compareRun } from "../judge-run.ts";

export interface ExpectedExecution extends ExpectedRun {
  /** Hand-written functions that call the generated ones, or that they call. Usually empty. */
  partner: string;
  maxSteps: number;
}

export interface Execution {
  outcome: AssemblyOutcome;
  output: Uint8Array;
}

const FILE = "assembly";
const MAX_ASSEMBLY_LENGTH = 4_000_000;
/** Past this much more than the right output, a run has plainly gone wrong. */
const SPARE_OUTPUT = 65_536;

export function judgeAssembly(assembly: string, expected: ExpectedExecution): Judgement {
  return refuseLong(assembly) ?? judgeExecution(execute(assembly, expected), expected);
}

export function refuseLong(assembly: string): Judgement | null {
  if (assembly.length <= MAX_ASSEMBLY_LENGTH) return null;
  const message = `the assembly is longer than ${MAX_ASSEMBLY_LENGTH} characters`;
  return { verdict: "malformed-output", message };
}

export function execute(assembly: string, expected: ExpectedExecution): Execution {
  const { input, output, partner, maxSteps } = expected;
  const io = bufferedIo(input);
  // The partner goes last, so that the lines of the generated text keep their numbers.
  const text = partner === "" ? assembly : `${assembly}\n\t.text\n${partner}`;
  const maxOutputBytes = new TextEncoder().encode(output).length + SPARE_OUTPUT;
  const outcome = runAssembly(text, { io, file: FILE, convention: O32, maxSteps, maxOutputBytes });
  return { outcome, output: io.output() };
}

export function judgeExecution({ outcome, output }: Execution, expected: ExpectedRun): Judgement {
  switch (outcome.kind) {
    case "not-assembled": {
      const errors = outcome.diagnostics
        .slice(0, 3)
        .map(({ file, line, message }) => `${describePlace(file, line)}: ${message}`);
      return { verdict: "malformed-output", message: errors.join("\n") };
    }
    case "fault":
      return judgeFault(outcome);
    case "exit":
      return compareRun({ output, status: outcome.status }, expected);
  }
}

function judgeFault({ fault, message, location }: Fault): Judgement {
  const instruction = location.text.replace(/\s+/g, " ");
  return {
    verdict: fault === "convention" ? "convention-broken" : "program-fault",
    message: `${describePlace(location.file, location.line)}, at "${instruction}": ${message}`,
  };
}

function describePlace(file: string, line: number): string {
  return file === FILE ? `line ${line} of the assembly` : `in the ${file}`;
}
