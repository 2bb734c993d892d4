// Addresses, loads and stores, and moving blocks of bytes.

import { needsExtension, notImplemented, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Context, InstructionOf } from "./context.ts";
import { symbol } from "./emitter.ts";
import {
  computeFloating,
  LOAD_FLOATING,
  readFloating,
  STORE_FLOATING,
} from "./floating-operands.ts";
import { FLOATING_LEFT, type FloatingType, LEFT, type Register, RIGHT, WORD } from "./machine.ts";
import { access, addConstant, compute, read } from "./operands.ts";

/** Puts the address itself in `target`. */
export function loadAddress(context: Context, address: tac.Address, target: Register): void {
  // TODO loadAddress
  // A slot is at an offset from `$sp` (see `context.frame`), a global is reached with `la`, and a
  // pointer is an operand. Each kind has an offset of its own to add.
  throw notImplemented("loadAddress");
}

export function emitLoad(context: Context, load: InstructionOf<"load">): void {
  // TODO emitLoad
  // The type picks one of `lb`, `lbu`, `lh`, `lhu` and `lw`. Going through `loadAddress` works, but
  // the instruction can add an offset by itself: see `access`.
  throw notImplemented("emitLoad");
}

export function emitStore(context: Context, store: InstructionOf<"store">): void {
  // TODO emitStore
  // Like a load, with `sb`, `sh` or `sw`. The value and the address each need their own scratch.
  throw notImplemented("emitStore");
}

export function emitCopy(context: Context, copy: InstructionOf<"copy">): void {
  // TODO emitCopy
  // Load both addresses into argument registers, which are free between calls. A block may be
  // megabytes long, so it needs a loop, and only one aligned to 4 can be moved in words.
  throw notImplemented("emitCopy");
}

export function emitClear(context: Context, clear: InstructionOf<"clear">): void {
  // TODO emitClear
  // A copy in which everything stored is `$zero`.
  throw notImplemented("emitClear");
}

export function emitFloatingAccess(
  context: Context,
  type: FloatingType,
  instruction: InstructionOf<"load" | "store">,
): void {
  // TODO (extension floating)
  // Like `emitLoad` and `emitStore`, with the mnemonics and helpers of floating-operands.ts.
  throw needsExtension("floating");
}
