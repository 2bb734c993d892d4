// Cases whose result is assembly: a function body for the peephole pass, a function for the back
// end, and a whole C program for the leaderboard.

import { type Baseline, type CaseFile, expectedRun, type Prepared } from "@dragonet/harness/lab";
import { type ExpectedExecution, execute, judgeExecution } from "@dragonet/labs/07-mips/judge";
import type { ExpectedCode } from "@dragonet/labs/08-optimiser/judge/code";
import { leaderboard } from "@dragonet/labs/08-optimiser/lab";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { generate as generatePlain } from "../../07-mips/src/index.ts";
import { readCase } from "../../07-mips/staff/prepare.ts";
import { compile, generate, improveAssembly } from "../src/index.ts";
import type { Instruction } from "../src/mips/code.ts";
import { argumentsOf, callerOf, limitFor, MOST_STEPS, outputOf } from "./passes.ts";

/** A back end may take this many times the reference's instructions, and a few more for each call. */
const SLACK = 1.15;
const SPARE_FOR_EACH_CALL = 2;
const MOST_STEPS_OF_A_BENCHMARK = 20_000_000;

export function preparePeephole(file: CaseFile): Prepared<ExpectedCode> {
  const heading = "\t.text\nc_f: ";
  const trial = {
    input: "",
    output: "",
    status: 0,
    partner: partnerOf(file),
    maxSteps: MOST_STEPS,
  };
  const output = new TextDecoder().decode(execute(heading + file.text, trial).output);
  const run = { ...trial, output };
  const code = readAssembly(file.text);
  const before = stepsOf(heading + file.text, run);
  const atMost = limitFor(before, stepsOf(heading + improveAssembly(code), run));
  return { args: [code], expected: { ...run, heading, atMost } };
}

export function prepareCode(file: CaseFile): Prepared<ExpectedCode> {
  const { program } = readCase(file);
  const output = outputOf(program, callerOf(file));
  const run = { input: "", output, status: 0, partner: partnerOf(file), maxSteps: MOST_STEPS };
  const overhead = execute("c_f: jr $ra", run).outcome;
  const partnerSteps = overhead.kind === "exit" ? overhead.steps : 0;
  const own = stepsOf(generate(program), run) - partnerSteps;
  const atMost =
    partnerSteps + Math.floor(SLACK * own) + SPARE_FOR_EACH_CALL * argumentsOf(file).length;
  return { args: [program], expected: { ...run, heading: "", atMost } };
}

/** A pass must get half way from lab 7's code to the reference's. */
export function prepareBenchmark(file: CaseFile): Prepared<ExpectedCode> {
  const { program, run } = readBenchmark(file);
  const before = stepsOf(generatePlain(program), run);
  const atMost = Math.floor((before + stepsOf(compile(program), run)) / 2);
  return { args: [program], expected: { ...run, maxSteps: 3 * before, heading: "", atMost } };
}

export const baselines: Baseline[] = [
  baseline("Reference, with -O", compile),
  baseline("Reference, unoptimised", generatePlain),
];

function baseline(name: string, translate: (program: tac.Program) => string): Baseline {
  const cost = (file: CaseFile): number => {
    const { program, run } = readBenchmark(file);
    return stepsOf(translate(program), run);
  };
  return { part: leaderboard.id, name, cost };
}

function readBenchmark(file: CaseFile): { program: tac.Program; run: ExpectedExecution } {
  const run = required(expectedRun(file), "expected output");
  return {
    program: readCase(file).program,
    run: { ...run, partner: "", maxSteps: MOST_STEPS_OF_A_BENCHMARK },
  };
}

function stepsOf(assembly: string, expected: ExpectedExecution): number {
  const execution = execute(assembly, expected);
  const { verdict, message } = judgeExecution(execution, expected);
  if (verdict === "passed" && execution.outcome.kind === "exit") return execution.outcome.steps;
  throw new Error(`the reference's code fails the case: ${message}`);
}

/** A `main` that prints what `f` gives for each `try`. */
function partnerOf(file: CaseFile): string {
  const print = "move $a0, $v0; li $v0, 1; syscall; li $a0, 10; li $v0, 11; syscall";
  return [
    "c_main: addiu $sp, $sp, -24; sw $ra, 16($sp)",
    ...argumentsOf(file).map(({ a, b }) => `li $a0, ${a}; li $a1, ${b}; jal c_f; ${print}`),
    "lw $ra, 16($sp); addiu $sp, $sp, 24; li $v0, 0; jr $ra\n",
  ].join("\n");
}

/** Reads the integer instructions that a peephole case may use, one to a line. */
export function readAssembly(text: string): Instruction[] {
  const lines = text.split("\n").map((line) => line.replace(/#.*/, "").trim());
  return lines.filter((line) => line !== "").map(readInstruction);
}

function readInstruction(line: string): Instruction {
  if (line.endsWith(":")) return { op: "label", label: line.slice(0, -1) };
  const [mnemonic = "", first = "", ...rest] = line.split(/[\s,]+/);
  if (mnemonic === "j") return { op: "jump", label: first };
  if (mnemonic === "jr") return { op: "return", operands: ["$v0"] };
  if (mnemonic.startsWith("b")) {
    return {
      op: "branch",
      mnemonic,
      operands: [first, ...rest.slice(0, -1)],
      label: rest.at(-1) ?? "",
    };
  }
  const [, offset, base] = /^(-?\d+)\((.+)\)$/.exec(rest[0] ?? "") ?? [];
  if (base === undefined) {
    const operands = rest.map((word) => (word.startsWith("$") ? word : Number(word)));
    return { op: "compute", mnemonic, result: first, operands };
  }
  const place = { base, offset: Number(offset) };
  if (mnemonic.startsWith("s")) return { op: "store", mnemonic, value: first, place };
  return { op: "load", mnemonic, result: first, place };
}
