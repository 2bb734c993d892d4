// Coprocessor 0, as far as a `.ktext` handler needs it. There are no interrupts.

import { identify } from "../instructions.ts";
import { firstOf } from "./decode.ts";
import type { Stop } from "./fault.ts";
import { classOf } from "./kinds.ts";
import { addressOf, indexOf, type Machine } from "./machine.ts";

const BAD_ADDRESS = 8;
const STATUS = 12;
const CAUSE = 13;
const EPC = 14;
/** The bit of the status register that is set while a handler runs. */
const HANDLING = 2;
const IN_DELAY_SLOT = 1 << 31;

/** The architecture's number for the exception that a fault stands for, if it stands for one. */
function exceptionCode({ fault }: Stop, word: number): number | undefined {
  const name = identify(word)?.name ?? "";
  switch (fault) {
    case "bad-address":
    case "unaligned":
      return classOf(word) === "store" ? 5 : 4;
    case "bad-jump":
      return 4;
    case "bad-syscall":
    case "bad-input":
      return 8;
    case "bad-instruction":
      return 10;
    case "overflow":
    case "division-by-zero":
    case "trap":
      // Both simulators check a division with a `break`, which is exception 9.
      if (name === "break" || name.startsWith("div")) return 9;
      return fault === "overflow" ? 12 : 13;
    case "stack-overflow":
    case "ran-off-end":
    case "step-limit":
    case "output-limit":
    case "convention":
      return undefined;
  }
}

/** Passes a fault to the program's handler, and says whether it could. */
export function enterHandler(machine: Machine, stop: Stop): boolean {
  const { program, coprocessor0, code, pc } = machine;
  const status = coprocessor0.get(STATUS) ?? 0;
  const exception = exceptionCode(stop, program.text[pc] ?? 0);
  if (!machine.settings.handlers || program.handler === undefined) return false;
  if (exception === undefined || (status & HANDLING) !== 0) return false;
  const inSlot = machine.afterSlot !== undefined;
  if (exception === 4 || exception === 5) {
    coprocessor0.set(
      BAD_ADDRESS,
      machine.get(firstOf(code[2 * pc] ?? 0)) + (code[2 * pc + 1] ?? 0),
    );
  }
  coprocessor0.set(STATUS, status | HANDLING);
  coprocessor0.set(CAUSE, (exception << 2) | (inSlot ? IN_DELAY_SLOT : 0));
  coprocessor0.set(EPC, addressOf(inSlot ? pc - 1 : pc));
  machine.afterSlot = undefined;
  machine.pc = program.handler;
  return true;
}

/** Runs `eret`, and gives the index of the next instruction. */
export function leaveHandler({ coprocessor0 }: Machine): number {
  coprocessor0.set(STATUS, (coprocessor0.get(STATUS) ?? 0) & ~HANDLING);
  return indexOf(coprocessor0.get(EPC) ?? 0);
}
