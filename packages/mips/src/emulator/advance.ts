// Runs a machine for a while, adding what the main loop leaves out: the step limit, delay slots,
// exception handlers, and MARS's way of ending.

import { LIKELY } from "../floating.ts";
import { opcodeOf } from "../instructions.ts";
import { enterHandler } from "./exceptions.ts";
import { execute } from "./execute.ts";
import { Stop } from "./fault.ts";
import { classOf } from "./kinds.ts";
import type { Machine } from "./machine.ts";

/** Short enough for the main loop to count in a small integer, and for output to appear promptly. */
const SLICE = 1 << 16;

/** Runs until `steps` instructions in all are complete or the program exits. A fault is thrown. */
export function advance(machine: Machine, steps: number): void {
  while (machine.status === undefined && machine.steps < steps) {
    const { maxSteps, delaySlots } = machine.settings;
    if (machine.steps >= maxSteps) {
      const message = `the program was still running after ${maxSteps} instructions; is this loop endless?`;
      throw new Stop("step-limit", message);
    }
    machine.profile.preventOverflow(machine.steps);
    const budget = Math.min(SLICE, Math.min(steps, maxSteps) - machine.steps) | 0;
    try {
      if (delaySlots) executeDelayed(machine, budget);
      else if (machine.engine === undefined || budget === 1) execute(machine, budget);
      else machine.engine.execute(budget);
    } catch (stop) {
      if (!(stop instanceof Stop)) throw stop;
      if (stop.fault === "ran-off-end" && machine.program.dialect === "mars") machine.status = 0;
      else if (!enterHandler(machine, stop)) throw stop;
    } finally {
      machine.terminal.flush();
    }
  }
}

/** Stands for the place after a slot when the jump was `main`'s return. */
const EXITING = -1;

function executeDelayed(machine: Machine, budget: number): void {
  for (let left = budget; left > 0 && machine.status === undefined; left--) {
    const { pc, afterSlot } = machine;
    const word = machine.program.text[pc] ?? 0;
    const kind = classOf(word);
    const transfers = kind === "branch" || kind === "jump";
    if (transfers && afterSlot !== undefined) {
      throw new Stop(
        "bad-instruction",
        "this is in the delay slot of another branch or jump; put a nop before it",
      );
    }
    machine.lastJump = -1;
    execute(machine, 1);
    machine.afterSlot = undefined;
    if (transfers) enterSlot(machine, pc, word);
    else if (afterSlot === EXITING) machine.status ??= 0;
    else if (afterSlot !== undefined) machine.pc = afterSlot;
  }
}

/** The branch or jump at `pc` has run as if it had no slot: put off its effect. */
function enterSlot(machine: Machine, pc: number, word: number): void {
  const next = Math.min(pc + 2, machine.program.text.length - 1);
  const taken = machine.lastJump === pc;
  if (machine.status === undefined && !taken && isLikely(word)) {
    machine.pc = next;
    return;
  }
  machine.afterSlot = machine.status !== undefined ? EXITING : taken ? machine.pc : next;
  machine.status = undefined;
  machine.pc = pc + 1;
}

/** A "likely" branch skips its slot when it is not taken. */
function isLikely(word: number): boolean {
  const opcode = opcodeOf(word);
  return opcode === 0x01 || opcode === 0x11 ? (word & LIKELY) !== 0 : opcode >= 0x14;
}
