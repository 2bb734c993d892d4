// What the checker says. A `call` here is the index of the calling instruction.

import { Stop } from "../emulator/fault.ts";
import { hex } from "../layout.ts";
import { locate, type Program } from "../program.ts";
import { FCSR, REGISTER_COUNT, registerName, SP } from "../registers.ts";

/** Stands for the call that started `main`, which no instruction made. */
export const START_UP = -1;

/** Besides a register, a stale value may have been left in one of these places. */
export const BELOW_STACK = REGISTER_COUNT;
export const ARGUMENT_AREA = REGISTER_COUNT + 1;

function describe(program: Program, call: number): string {
  if (call === START_UP) return "the call that started main";
  const { file, line, text } = locate(program, call);
  return `the call at ${file}:${line} (${text.replace(/\s*#.*/, "").replace(/\s+/g, " ")})`;
}

export function notRestored(
  program: Program,
  call: number,
  register: number,
  before: number,
  after: number,
): Stop {
  const name = registerName(register);
  const change = `${name} was ${hex(before)} at ${describe(program, call)} but is ${hex(after)} at this return`;
  if (register === SP) {
    return new Stop(
      "convention",
      `${change}; a function must pop exactly what it pushed`,
      "stack-pointer",
    );
  }
  const advice = `a function that changes ${name} must save it first and restore it before returning`;
  return new Stop("convention", `${change}; ${advice}`, "callee-saved");
}

export function wrongReturn(
  program: Program,
  call: number,
  expected: number,
  actual: number,
): Stop {
  const message = `$ra is ${hex(actual)}, but ${describe(program, call)} must return to ${hex(expected)}; a function that makes calls must save $ra first and restore it before returning`;
  return new Stop("convention", message, "return-address");
}

export function misaligned(sp: number, alignment: number): Stop {
  const message = `$sp is ${hex(sp)} at this call, which is not a multiple of ${alignment}; round the frame's size up`;
  return new Stop("convention", message, "stack-alignment");
}

/** `register` is being used, and holds what was in `place` after `call`. */
export function staleUse(program: Program, register: number, call: number, place: number): Stop {
  const used = `${registerName(register)} is used here`;
  const theCall = describe(program, call);
  if (place === BELOW_STACK) {
    const message = `${used}, but its value was loaded from below $sp, which ${theCall} was free to overwrite; move $sp down to cover what you keep`;
    return new Stop("convention", message, "below-stack");
  }
  if (place === ARGUMENT_AREA) {
    const message = `${used}, but its value was loaded from the 16 bytes at 0($sp), which ${theCall} was free to overwrite; leave them for the callee's arguments`;
    return new Stop("convention", message, "argument-area");
  }
  const name = registerName(place);
  const cause =
    place === register
      ? `${theCall} was free to change it`
      : `its value was copied from ${name} after ${theCall}, which was free to change ${name}`;
  const saved = place > FCSR ? "$f20-$f31" : "$s0-$s7";
  const advice =
    place === FCSR
      ? "compare again after the call"
      : `${name} is caller-saved, so save it before the call or keep the value in one of ${saved}`;
  return new Stop("convention", `${used}, but ${cause}; ${advice}`, "caller-saved");
}
