// Runs a program to its end, and tells how it ended as plain data.

import { Checker, type ConventionOptions } from "../convention/checker.ts";
import { MEGABYTE } from "../layout.ts";
import { type Location, locate, type Program } from "../program.ts";
import { execute } from "./execute.ts";
import { type ConventionRule, type FaultKind, Stop } from "./fault.ts";
import type { Io } from "./io.ts";
import { type Limits, Machine } from "./machine.ts";

export interface RunOptions extends Partial<Limits> {
  /** Turns on the calling-convention checker. `{}` gives its usual rules. */
  readonly convention?: ConventionOptions;
}

export interface Exit {
  readonly kind: "exit";
  /** From 0 to 255. */
  readonly status: number;
  /** Machine instructions completed. */
  readonly steps: number;
}

export interface Fault {
  readonly kind: "fault";
  readonly fault: FaultKind;
  /** Which rule was broken, when the fault is "convention". */
  readonly rule?: ConventionRule;
  readonly message: string;
  readonly location: Location;
  readonly steps: number;
}

export type RunResult = Exit | Fault;

/** Short enough for the main loop to count in a small integer. */
const SLICE = 1 << 16;

export function run(program: Program, io: Io, options: RunOptions = {}): RunResult {
  const machine = new Machine(program, io, limitsOf(options));
  if (options.convention !== undefined) machine.observer = new Checker(machine, options.convention);
  try {
    while (machine.status === undefined) execute(machine, nextSlice(machine));
    return { kind: "exit", status: machine.status, steps: machine.steps };
  } catch (stop) {
    if (!(stop instanceof Stop)) throw stop;
    const { fault, rule, message } = stop;
    const location = locate(program, machine.pc);
    return { kind: "fault", fault, ...(rule && { rule }), message, location, steps: machine.steps };
  }
}

function nextSlice({ steps, limits }: Machine): number {
  if (steps < limits.maxSteps) return Math.min(SLICE, limits.maxSteps - steps) | 0;
  const message = `the program was still running after ${steps} instructions; is this loop endless?`;
  throw new Stop("step-limit", message);
}

function limitsOf(options: RunOptions): Limits {
  const limit = (name: keyof Limits, usual: number, most: number): number => {
    const value = options[name] ?? usual;
    if (value >= 0 && value <= most && value === Math.floor(value)) return value;
    throw new RangeError(`${name} must be a whole number from 0 to ${most}, not ${value}`);
  };
  return {
    maxSteps: limit("maxSteps", 1_000_000_000, Number.POSITIVE_INFINITY),
    maxOutputBytes: limit("maxOutputBytes", 16 * MEGABYTE, Number.POSITIVE_INFINITY),
    heapBytes: limit("heapBytes", 128 * MEGABYTE, 1024 * MEGABYTE),
    stackBytes: limit("stackBytes", 16 * MEGABYTE, 256 * MEGABYTE),
  };
}
