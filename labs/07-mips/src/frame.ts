// The stack frame. `$sp` moves once on entry and once on return, so everything is at a fixed
// offset from it and no frame pointer is needed. Higher addresses are at the top:
//
//   | this function's arguments |  the caller's frame: argument i is at size + 4i
//   +---------------------------+  size
//   | slots                     |  last, so that a big array leaves the rest within easy reach
//   | spill area                |
//   | saved registers           |
//   | arguments of calls        |  at least 16 bytes, if there is any call
//   +---------------------------+  0 = $sp

import { alignUp, notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Homes } from "./homes.ts";
import { ARGUMENT_REGISTERS, type Register, STACK_ALIGNMENT, WORD } from "./machine.ts";

/** Every offset is in bytes from `$sp`. */
export interface Frame {
  size: number;
  /** The registers to save on entry and restore on return. */
  saved: { register: Register; offset: number }[];
  /** The offset of spill word 0. */
  spillArea: number;
  /** The offset of each slot, by name. */
  slots: Map<string, number>;
}

export function layOutFrame(procedure: tac.Procedure, homes: Homes): Frame {
  // TODO layOutFrame
  // Work upwards through the picture above. The call with the most `wordsOfArguments` decides the
  // size of the lowest area, and any call at all means that `$ra` must be saved. Each slot's own
  // offset counts from a base aligned to 8, and together they take `procedure.frameSize` bytes.
  throw notImplemented("layOutFrame");
}

/** One for each argument, except that a double takes two and starts at an even one. */
function wordsOfArguments(values: tac.Argument[]): number {
  return values.reduce(
    (words, { type }) => (type === "f64" ? alignUp(words, 2) + 2 : words + 1),
    0,
  );
}
