// Extension `floating`: o32 for calls that pass or return floating values.
//
// The arguments are laid out like the members of a struct, so a double may leave a word unused
// before it. The first 16 bytes travel in `$a0` to `$a3`, whatever their type, with one exception:
// the first two arguments go in `$f12` and `$f14` if they are floating and no integer comes before.
// A floating result comes back in `$f0`.

import { alignUp, needsExtension } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { emitReturn, jumpAndLink } from "./calls.ts";
import type { Context, InstructionOf } from "./context.ts";
import {
  computeFloating,
  LOAD_FLOATING,
  readFloating,
  readFloatingInto,
  STORE_FLOATING,
  writeFloating,
} from "./floating-operands.ts";
import {
  ARGUMENT_REGISTERS,
  DOUBLE,
  FLOATING_ARGUMENT_REGISTERS,
  FLOATING_LEFT,
  FLOATING_RESULT,
  type FloatingType,
  halvesOf,
  LEFT,
  type Register,
  WORD,
} from "./machine.ts";
import { access, compute, read, readInto, write } from "./operands.ts";

/** Runs after the prologue, for a function that has any floating parameter. */
export function receiveArguments(context: Context, parameters: tac.TypedTemporary[]): void {
  // TODO (extension floating)
  // Work out where each argument is, as the note above says, and move it to its parameter's home.
  throw needsExtension("floating");
}

/** For a call that has any floating argument, or a floating result. */
export function emitFloatingCall(context: Context, call: InstructionOf<"call">): void {
  // TODO (extension floating)
  // The mirror of `receiveArguments`. `printf` is no special case: its first argument is a pointer.
  throw needsExtension("floating");
}

export function emitFloatingReturn(context: Context, type: FloatingType, value: tac.Operand): void {
  // TODO (extension floating)
  // Once the result is in its register, the rest is as for a function that returns nothing.
  throw needsExtension("floating");
}
