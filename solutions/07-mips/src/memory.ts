// Addresses, loads and stores, and moving blocks of bytes.

import { required } from "@dragonet/language";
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
  // #region task loadAddress
  // A slot is at an offset from `$sp` (see `context.frame`), a global is reached with `la`, and a
  // pointer is an operand. Each kind has an offset of its own to add.
  const { base, offset } = locate(context, address, target);
  if (base !== target || offset !== 0) addConstant(context.out, target, base, offset);
  // #endregion
}

export function emitLoad(context: Context, load: InstructionOf<"load">): void {
  // #region task emitLoad
  // The type picks one of `lb`, `lbu`, `lh`, `lhu` and `lw`. Going through `loadAddress` works, but
  // the instruction can add an offset by itself: see `access`.
  const { base, offset } = locate(context, load.address, RIGHT);
  const mnemonic = LOADS[load.type] ?? "lw";
  compute(context, load.result, (target) => access(context.out, mnemonic, target, base, offset));
  // #endregion
}

export function emitStore(context: Context, store: InstructionOf<"store">): void {
  // #region task emitStore
  // Like a load, with `sb`, `sh` or `sw`. The value and the address each need their own scratch.
  const value = read(context, store.value, LEFT);
  const { base, offset } = locate(context, store.address, RIGHT);
  access(context.out, STORES[store.type] ?? "sw", value, base, offset);
  // #endregion
}

export function emitCopy(context: Context, copy: InstructionOf<"copy">): void {
  // #region task emitCopy
  // Load both addresses into argument registers, which are free between calls. A block may be
  // megabytes long, so it needs a loop, and only one aligned to 4 can be moved in words.
  const { out } = context;
  loadAddress(context, copy.to, "$a0");
  loadAddress(context, copy.from, "$a1");
  sweep(context, copy, ["$a0", "$a1"], (width, offset) => {
    access(out, width === WORD ? "lw" : "lb", LEFT, "$a1", offset);
    access(out, width === WORD ? "sw" : "sb", LEFT, "$a0", offset);
  });
  // #endregion
}

export function emitClear(context: Context, clear: InstructionOf<"clear">): void {
  // #region task emitClear
  // A copy in which everything stored is `$zero`.
  loadAddress(context, clear.address, "$a0");
  sweep(context, clear, ["$a0"], (width, offset) => {
    access(context.out, width === WORD ? "sw" : "sb", "$zero", "$a0", offset);
  });
  // #endregion
}

export function emitFloatingAccess(
  context: Context,
  type: FloatingType,
  instruction: InstructionOf<"load" | "store">,
): void {
  // #region extension floating
  // Like `emitLoad` and `emitStore`, with the mnemonics and helpers of floating-operands.ts.
  const { out } = context;
  const { base, offset } = locate(context, instruction.address, RIGHT);
  if (instruction.op === "load") {
    computeFloating(context, type, instruction.result, (target) =>
      access(out, LOAD_FLOATING[type], target, base, offset),
    );
  } else {
    const value = readFloating(context, type, instruction.value, FLOATING_LEFT);
    access(out, STORE_FLOATING[type], value, base, offset);
  }
  // #endregion
}

// #region hidden
type NarrowMnemonics = Partial<Record<tac.MemoryType, string>>;
const LOADS: NarrowMnemonics = { i8: "lb", u8: "lbu", i16: "lh", u16: "lhu" };
const STORES: NarrowMnemonics = { i8: "sb", u8: "sb", i16: "sh", u16: "sh" };

/** An address in the form that loads and stores take. The base is `scratch` if it has to be. */
function locate(
  context: Context,
  address: tac.Address,
  scratch: Register,
): { base: Register; offset: number } {
  const { offset } = address;
  switch (address.kind) {
    case "slot": {
      const slot = required(context.frame.slots.get(address.name), `slot ${address.name}`);
      return { base: "$sp", offset: slot + offset };
    }
    case "global":
      context.out.emit("la", scratch, symbol(address.name));
      return { base: scratch, offset };
    case "pointer":
      return { base: read(context, address.pointer, scratch), offset };
  }
}

const PIECES_PER_TURN = 8;

/**
 * Has `emitPiece` deal with every word or byte of a block, at an offset from `pointers`. A loop
 * takes the bulk of a long block and advances the pointers. What is left is written out in full.
 */
function sweep(
  { out, labels }: Context,
  { size, alignment }: { size: number; alignment: number },
  pointers: [Register, ...Register[]],
  emitPiece: (width: number, offset: number) => void,
): void {
  const widest = alignment >= WORD ? WORD : 1;
  const emitPieces = (bytes: number): void => {
    let offset = 0;
    for (; offset + widest <= bytes; offset += widest) emitPiece(widest, offset);
    for (; offset < bytes; offset++) emitPiece(1, offset);
  };

  const stride = widest * PIECES_PER_TURN;
  const rest = size < 2 * stride ? size : size % stride;
  if (rest < size) {
    const loop = labels.fresh();
    addConstant(out, RIGHT, pointers[0], size - rest);
    out.label(loop);
    emitPieces(stride);
    for (const pointer of pointers) addConstant(out, pointer, pointer, stride);
    out.emit("bne", pointers[0], RIGHT, loop);
  }
  emitPieces(rest);
}
// #endregion
