// Runs a program to its end, and tells how it ended as plain data.

import { Checker, type ConventionOptions } from "../convention/checker.ts";
import { MEGABYTE } from "../layout.ts";
import type { Program, Source } from "../program.ts";
import { describeFault, type Fault } from "../report/faults.ts";
import { SourceMap } from "../report/source-map.ts";
import { type Statistics, statisticsOf } from "../report/statistics.ts";
import { Engine } from "../translator/engine.ts";
import { advance } from "./advance.ts";
import { Stop } from "./fault.ts";
import type { Io } from "./io.ts";
import { type Limits, Machine, type Settings } from "./machine.ts";

export interface RunOptions extends Partial<Settings> {
  /** Turns on the calling-convention checker. `{}` gives its usual rules. */
  readonly convention?: ConventionOptions;
  /** Adds counts by class and by function to the result. */
  readonly statistics?: boolean;
  /** The C that the program's first source was compiled from. See SourceMap. */
  readonly original?: Source;
  /** For tests: the step at which to translate all the code, hot or not. @internal */
  readonly translateAfter?: number;
}

export interface Exit {
  readonly kind: "exit";
  /** From 0 to 255. */
  readonly status: number;
  /** Machine instructions completed. */
  readonly steps: number;
}

export type RunResult = (Exit | Fault) & { readonly statistics?: Statistics };

export function run(program: Program, io: Io, options: RunOptions = {}): RunResult {
  const machine = start(program, io, options);
  const map = new SourceMap(program, options.original);
  try {
    const result = runUntil(machine, Number.POSITIVE_INFINITY, map);
    if (result === undefined) throw new Error("the run stopped early");
    return options.statistics ? { ...result, statistics: statisticsOf(machine, map) } : result;
  } finally {
    for (const file of machine.files.values()) file.close();
  }
}

export function start(program: Program, io: Io, options: RunOptions): Machine {
  const machine = new Machine(program, io, settingsOf(options));
  if (options.convention && options.delaySlots)
    throw new RangeError("the convention checker does not follow delay slots");
  const checker = options.convention && new Checker(machine, options.convention);
  machine.observer = checker;
  machine.engine = new Engine(machine, checker, options.translateAfter);
  return machine;
}

/** Runs until `steps` instructions in all are complete. Gives a result if the program ends first. */
export function runUntil(
  machine: Machine,
  steps: number,
  map: SourceMap,
): Exit | Fault | undefined {
  try {
    advance(machine, steps);
  } catch (stop) {
    if (stop instanceof Stop) return describeFault(machine, stop, map);
    throw stop;
  }
  const { status } = machine;
  return status === undefined ? undefined : { kind: "exit", status, steps: machine.steps };
}

function settingsOf(options: RunOptions): Settings {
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
    delaySlots: options.delaySlots ?? false,
    handlers: options.handlers ?? false,
  };
}
