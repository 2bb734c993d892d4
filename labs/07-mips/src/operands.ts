// MIPS computes only on registers, and an instruction has room for only a 16-bit constant. These
// helpers hide both facts from the rest of the generator.

import { notImplemented, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Context } from "./context.ts";
import type { Emitter } from "./emitter.ts";
import type { Home } from "./homes.ts";
import { FAR, fitsSigned16, LEFT, type Register, WORD } from "./machine.ts";

/** Loads or stores `register` at `offset` bytes past `base`: `access(out, "lw", "$t0", "$sp", 8)`. */
export function access(
  out: Emitter,
  mnemonic: string,
  register: Register,
  base: Register,
  offset: number,
): void {
  // TODO access
  // An offset that does not fit in 16 bits has to be added to the base first, in `FAR`.
  throw notImplemented("access");
}

/** `target = source + constant`, for any 32-bit constant. */
export function addConstant(
  out: Emitter,
  target: Register,
  source: Register,
  constant: number,
): void {
  // TODO addConstant
  // Use `addiu` if the constant fits, and otherwise load it into `FAR`.
  throw notImplemented("addConstant");
}

/** Puts an operand's value in `target`. */
export function readInto(context: Context, operand: tac.Operand, target: Register): void {
  // TODO readInto
  // The operand is a constant, or a temporary whose home (`homeOf`) is a register or a spill word.
  throw notImplemented("readInto");
}

/** A register that holds the operand, and must not be changed: `scratch`, unless one already does. */
export function read(context: Context, operand: tac.Operand, scratch: Register): Register {
  if (operand === 0) return "$zero";
  const home = typeof operand === "string" ? homeOf(context, operand) : null;
  if (typeof home === "string") return home;
  readInto(context, operand, scratch);
  return scratch;
}

/** Gives a temporary the value that is in `source`. */
export function write(context: Context, temporary: tac.Temporary, source: Register): void {
  // TODO write
  // The reverse of `readInto`. Nothing needs doing if `source` is the temporary's home.
  throw notImplemented("write");
}

/**
 * Gives a temporary the value that `emitInto` leaves in `target`. That may be the register of an
 * operand, so `emitInto` must read every operand before it changes `target`.
 */
export function compute(
  context: Context,
  temporary: tac.Temporary,
  emitInto: (target: Register) => void,
): void {
  const home = homeOf(context, temporary);
  const target = typeof home === "string" ? home : LEFT;
  emitInto(target);
  write(context, temporary, target);
}

export function homeOf({ homes }: Context, temporary: tac.Temporary): Home {
  return required(homes.of.get(temporary), `home of ${temporary}`);
}

export function spillOffset({ frame }: Context, word: number): number {
  return frame.spillArea + word * WORD;
}
