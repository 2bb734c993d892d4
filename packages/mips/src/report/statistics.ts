// Exact counts of the instructions that a run has completed.
//
// A function is the code from one place that is called to the next, so a count leaves out callees.

import { CLASSES, classOf, type InstructionClass } from "../emulator/kinds.ts";
import type { Machine } from "../emulator/machine.ts";
import { opcodeOf } from "../instructions.ts";
import type { SourceMap } from "./source-map.ts";

interface FunctionCount {
  readonly name: string;
  readonly steps: number;
  readonly calls: number;
}

export interface Statistics {
  readonly classes: readonly { readonly name: InstructionClass; readonly steps: number }[];
  /** Those that ran, busiest first. */
  readonly functions: readonly FunctionCount[];
}

const JAL = 0x03;

export function statisticsOf(machine: Machine, map: SourceMap): Statistics {
  const { program, calls } = machine;
  const counts = machine.profile.counts();
  const starts = functionStarts(machine);
  const byClass = new Map<InstructionClass, number>();
  const byStart = new Map<number, number>();
  let start = 0;
  program.text.forEach((word, index) => {
    const count = counts[index] ?? 0;
    if (starts.has(index)) start = index;
    if (count === 0) return;
    const kind = classOf(word);
    byClass.set(kind, (byClass.get(kind) ?? 0) + count);
    byStart.set(start, (byStart.get(start) ?? 0) + count);
  });
  const functions = Array.from(byStart, ([index, steps]) => ({
    name: map.functionName(index),
    steps,
    calls: calls.entries[index] ?? 0,
  }));
  return {
    classes: CLASSES.map((name) => ({ name, steps: byClass.get(name) ?? 0 })),
    functions: functions.sort((a, b) => b.steps - a.steps),
  };
}

function functionStarts({ program, code, calls }: Machine): Set<number> {
  const starts = new Set([
    program.entry,
    program.handler ?? 0,
    ...program.sources.map(({ start }) => start),
  ]);
  program.text.forEach((word, index) => {
    if (opcodeOf(word) === JAL) starts.add(code[2 * index + 1] ?? 0);
    if (calls.entries[index] !== 0) starts.add(index);
  });
  return starts;
}
