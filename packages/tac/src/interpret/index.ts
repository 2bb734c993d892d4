// Runs three-address code.
//
// Each function is translated, at its first call, into numbers (decode.ts) that one loop executes
// (execute.ts). Calls are kept on a stack of the interpreter's own (machine.ts), so the depth of
// recursion is a limit like any other.

import type { Program } from "../ir.ts";
import type { InterpretOptions, Outcome } from "./api.ts";
import { execute } from "./execute.ts";
import { Machine } from "./machine.ts";
import { Exit, Trap } from "./stop.ts";

export type { Host, InterpretOptions, Native } from "./api.ts";

/** The program must have passed the verifier. */
export function interpret(program: Program, options: InterpretOptions): Outcome {
  const machine = new Machine(options);
  try {
    machine.start(program);
    for (;;) execute(machine);
  } catch (stop) {
    const steps = Math.min(machine.steps, machine.limits.maxSteps);
    if (stop instanceof Exit) return { kind: "exit", status: stop.status & 0xff, steps };
    if (!(stop instanceof Trap)) throw stop;
    return { kind: "fault", fault: stop.fault, message: stop.message, ...machine.trace(), steps };
  }
}
