// Extension `floating`: what homes.ts and operands.ts do for integers, for coprocessor 1.
//
// A floating temporary lives in a floating-point register, or else in 8 bytes of one extra slot.
// No such register is kept across a call, so the frame has nothing more to save.

import { alignUp, needsExtension, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Context } from "./context.ts";
import type { Emitter } from "./emitter.ts";
import { assignHomes, type Homes } from "./homes.ts";
import type { Lifetime } from "./lifetimes.ts";
import {
  DOUBLE,
  FLOATING_LEFT,
  FLOATING_REGISTERS,
  type FloatingType,
  halvesOf,
  LEFT,
  type Register,
  wordsOf,
} from "./machine.ts";
import { access } from "./operands.ts";

/** No slot of the program can have this name, as it holds a space. */
const SPILL_SLOT = "floating spills";

export const LOAD_FLOATING = { f32: "lwc1", f64: "ldc1" };
export const STORE_FLOATING = { f32: "swc1", f64: "sdc1" };

/** What ends a mnemonic, as in `add.d`. */
export const FORMAT = { f32: "s", f64: "d" };

/** Here a numbered home is 8 bytes wide. The procedure that comes back has a slot for them all. */
export function assignFloatingHomes(
  procedure: tac.Procedure,
  lifetimes: Lifetime[],
): { homes: Homes; procedure: tac.Procedure } {
  const homes = assignHomes(lifetimes, FLOATING_REGISTERS);
  if (homes.spillWords === 0) return { homes, procedure };
  const offset = alignUp(procedure.frameSize, DOUBLE);
  const size = homes.spillWords * DOUBLE;
  const slots = [...procedure.slots, { name: SPILL_SLOT, size, alignment: DOUBLE, offset }];
  return { homes, procedure: { ...procedure, slots, frameSize: offset + size } };
}

/** A temporary's register, or else its offset from `$sp`. */
function floatingHome({ floatingHomes, frame }: Context, name: tac.Temporary): Register | number {
  const home = required(floatingHomes.of.get(name), `home of ${name}`);
  if (typeof home === "string") return home;
  return required(frame.slots.get(SPILL_SLOT), SPILL_SLOT) + home * DOUBLE;
}

/** Puts an operand's value in `target`. */
export function readFloatingInto(
  context: Context,
  type: FloatingType,
  operand: tac.Operand,
  target: Register,
): void {
  // TODO (extension floating)
  // No instruction holds a floating constant. `wordsOf` gives its bits, and `mtc1` moves a word
  // from an integer register to each of the `halvesOf` the target.
  throw needsExtension("floating");
}

/** Gives a temporary the value that is in `source`. */
export function writeFloating(
  context: Context,
  type: FloatingType,
  temporary: tac.Temporary,
  source: Register,
): void {
  // TODO (extension floating)
  // The reverse of `readFloatingInto`.
  throw needsExtension("floating");
}

/** Like `read`. */
export function readFloating(
  context: Context,
  type: FloatingType,
  operand: tac.Operand,
  scratch: Register,
): Register {
  const home = typeof operand === "string" ? floatingHome(context, operand) : null;
  if (typeof home === "string") return home;
  readFloatingInto(context, type, operand, scratch);
  return scratch;
}

/** Like `compute`. */
export function computeFloating(
  context: Context,
  type: FloatingType,
  temporary: tac.Temporary,
  emitInto: (target: Register) => void,
): void {
  const home = floatingHome(context, temporary);
  const target = typeof home === "string" ? home : FLOATING_LEFT;
  emitInto(target);
  writeFloating(context, type, temporary, target);
}
