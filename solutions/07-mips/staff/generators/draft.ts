// What the generators of three-address code share. Each writes the body of a `main` that has read
// `x` and `y`, and prints with `show`. Shrinking can strip that frame away: see `plain.ts`.

import type { Generator, Random } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import { verifyTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { parseProgram } from "@dragonet/tac/text";
import { expectations, plainExpectations } from "../../../generators/expectations.ts";
import { keeps } from "../../../generators/switches.ts";
import {
  isInstruction,
  reachable,
  readsUnsetSlot,
  thinned,
  withoutGet,
  withPrintf,
  withStatus,
} from "./plain.ts";

export interface Draft {
  main: string[];
  /** Other functions, and globals. */
  definitions?: string[];
  partner?: Partner;
}

/** A function in assembly, and the same in three-address code, from which the output is found. */
export interface Partner {
  assembly: string[];
  twin: string[];
  /** The lines of the assembly that have no bearing on its result. */
  spare: string[];
}

const NO_PARTNER: Partner = { assembly: [], twin: [], spare: [] };

export interface Inputs {
  x: number;
  y: number;
}

const EDGES = [0, 1, -1, 31, 255, 32767, 32768, -32768, -32769, 65535, 65536, 0x12348000];
const EXTREMES = [2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 32 - 1];

/** Most lie where a constant stops fitting in an instruction. */
export function constant(random: Random): number {
  return random.weighted([
    [1, () => random.integer(-99, 99)],
    [3, () => random.pick(EDGES)],
    [1, () => random.pick(EXTREMES)],
    [1, () => random.integer(-(2 ** 31), 2 ** 31 - 1)],
  ])();
}

/** It is safe on either side of a division. */
function input(random: Random): number {
  const value = constant(random) | 0;
  return [0, -1, -(2 ** 31)].includes(value) ? 2 : value;
}

export function operand(random: Random): string {
  return random.chance(0.4) ? `${constant(random)}` : random.pick(["x", "y"]);
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => (line.endsWith(":") ? line : `    ${line}`));
}

export function procedure(heading: string, body: string[]): string[] {
  return [`function ${heading} {`, ...indent(body), "}", ""];
}

/** Leaves in `sum` a number that depends on each of the operands, and on their order. */
export function weigh(operands: string[]): string[] {
  return ["sum = 0", ...operands.flatMap((name) => ["sum = sum * 31", `sum = sum + ${name}`])];
}

const INPUT_AND_OUTPUT = [
  'global get.format size 3 align 1 {\n    0: "%d"\n}',
  ...procedure("get(): i32 frame 8", [
    "slot $n size 4 align 4 at 0",
    "format = &[@get.format]",
    "target = &[$n]",
    "call scanf(format, target)",
    "n = [$n]",
    "return n",
  ]),
  'global show.format size 4 align 1 {\n    0: "%d\\n"\n}',
  ...procedure("show(n): void", ["format = &[@show.format]", "call printf(format, n)", "return"]),
];

export function generator(
  topic: string,
  draft: (random: Random, inputs: Inputs) => Draft,
): Generator {
  const generate = (random: Random): string | null => {
    const inputs = { x: input(random), y: input(random) };
    const { main, definitions = [], partner = NO_PARTNER } = draft(random, inputs);
    const body = ["x = call get()", "y = call get()", ...main, "return 0"];
    const code = [...procedure("main(): i32", body), ...definitions];
    const left = thinned(random, code, isInstruction);
    const assembly = thinned(random, partner.assembly, (line) => partner.spare.includes(line));
    const [prints, reads] = [keeps(random, "output"), keeps(random, "input")];
    const given = `${inputs.x} ${inputs.y}`;
    const isWhole = left.length === code.length && assembly.length === partner.assembly.length;
    if (isWhole && prints && reads) return drawnCase(code, given, partner);
    const plain = (prints ? withPrintf : withStatus)(reads ? left : withoutGet(left, inputs));
    return plainCase(plain, reads ? given : "", { ...partner, assembly });
  };
  return { topic, count: 1, ending: ".tac", generate };
}

function drawnCase(own: string[], given: string, partner: Partner): string | null {
  const code = [...own, ...INPUT_AND_OUTPUT];
  const expected = expectations(parsed([...code, ...partner.twin]), given);
  const lines = [`// input: ${given}`, ...asComments(partner.assembly), "", ...code];
  return expected && `${lines.join("\n")}${expected}`;
}

/** Null if a line that it cannot do without has been taken out. */
function plainCase(own: string[], given: string, { assembly, twin }: Partner): string | null {
  const code = reachable([...own, ...INPUT_AND_OUTPUT, ...twin].filter((line) => line !== ""));
  const program = parsed(code);
  if (readsUnsetSlot(code) || verifyTac(program).length > 0) return null;
  const expected = plainExpectations(program, given);
  const twinAt = code.indexOf(twin[0] ?? "");
  const lines = twinAt < 0 ? code : [...asComments(assembly), ...code.slice(0, twinAt)];
  const comment = given && `// input: ${given}\n`;
  return expected && `${comment}${lines.join("\n")}\n${expected}`;
}

function parsed(code: string[]): tac.Program {
  const { program, errors } = parseProgram(code.join("\n"));
  return required(program, `program: ${errors[0]?.message}`);
}

function asComments(assembly: string[]): string[] {
  return indent(assembly).map((line) => `// asm: ${line}`);
}
