// What is told about a fault: where it was, what the instruction was given, and who called.

import { firstOf, secondOf } from "../emulator/decode.ts";
import type { ConventionRule, FaultKind, Stop } from "../emulator/fault.ts";
import type { Machine } from "../emulator/machine.ts";
import { identify } from "../instructions.ts";
import type { Location } from "../program.ts";
import { AT, registerName, SP, V0, ZERO } from "../registers.ts";
import { requestedService } from "../services/syscalls.ts";
import type { Position, SourceMap } from "./source-map.ts";

export interface RegisterValue {
  readonly name: string;
  /** Its bits, as a signed word. */
  readonly value: number;
}

/** A call that has not returned. Its position is the instruction that it has reached. */
export interface Frame extends Position {
  readonly function: string;
  /** 0 for the innermost. */
  readonly depth: number;
  /** `$sp` there. */
  readonly stackPointer: number;
}

export interface Fault {
  readonly kind: "fault";
  readonly fault: FaultKind;
  /** Which rule was broken, when the fault is "convention". */
  readonly rule?: ConventionRule;
  readonly message: string;
  readonly location: Location;
  /** The registers that the line reads. */
  readonly registers: readonly RegisterValue[];
  /** Innermost first. The middle of a long trace is left out. */
  readonly trace: readonly Frame[];
  readonly steps: number;
}

const INNER_FRAMES = 8;
const OUTER_FRAMES = 4;

export function describeFault(
  machine: Machine,
  { fault, rule, message }: Stop,
  map: SourceMap,
): Fault {
  const { location } = map.position(machine.pc);
  const registers = registersInvolved(machine).map((register) => ({
    name: registerName(register),
    value: machine.get(register),
  }));
  const trace = framesOf(machine, map, INNER_FRAMES, OUTER_FRAMES);
  return {
    kind: "fault",
    fault,
    ...(rule && { rule }),
    message,
    location,
    registers,
    trace,
    steps: machine.steps,
  };
}

function registersInvolved(machine: Machine): number[] {
  const { pc, code, program } = machine;
  if (identify(program.text[pc] ?? 0)?.name === "syscall")
    return [V0, ...(requestedService(machine)?.reads ?? [])];
  const sources = (index: number): number[] => [
    firstOf(code[2 * index] ?? 0),
    secondOf(code[2 * index] ?? 0),
  ];
  const read = sources(pc);
  // In a pseudo-instruction, `$at` stands for the registers that the instruction before it read.
  const expanded = read.includes(AT) && program.lines[pc - 1] === program.lines[pc];
  const written = expanded
    ? [...sources(pc - 1), ...read].filter((register) => register !== AT)
    : read;
  return [...new Set(written)].filter((register) => register !== ZERO);
}

/** The `inner` innermost frames and the `outer` outermost. */
export function framesOf(machine: Machine, map: SourceMap, inner: number, outer: number): Frame[] {
  const { calls, program } = machine;
  const frames: Frame[] = [];
  for (let depth = 0; depth <= calls.depth; depth++) {
    if (depth === inner) depth = Math.max(depth, calls.depth + 1 - outer);
    const here =
      depth === 0 ? { site: machine.pc, stackPointer: machine.get(SP) } : calls.at(depth - 1);
    const start = depth === calls.depth ? program.entry : calls.at(depth)?.callee;
    if (here === undefined || start === undefined) break;
    frames.push({
      ...map.position(here.site),
      function: map.functionName(start),
      depth,
      stackPointer: here.stackPointer,
    });
  }
  return frames;
}
