// Where each temporary lives: in a register, or in a word of the frame.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Lifetime } from "./lifetimes.ts";
import { INTEGER_REGISTERS, type Register, type Registers } from "./machine.ts";

/** A register, or the number of a word in the frame's spill area, counted from 0. */
export type Home = Register | number;

export interface Homes {
  of: Map<tac.Temporary, Home>;
  /** How many words the spill area needs. */
  spillWords: number;
  /** The callee-saved registers that are the home of some temporary. */
  calleeSaved: Register[];
}

export function assignHomes(
  lifetimes: Lifetime[],
  available: Registers = INTEGER_REGISTERS,
): Homes {
  // TODO assignHomes
  // A spill word for every temporary is correct, and is the way to start. To do better, go through
  // the lifetimes in order, keeping lists of the homes that are free. Take back the homes of
  // lifetimes that have ended, then hand out a register if one is left and a word if not. A value
  // that crosses a call cannot stay in a caller-saved register.
  throw notImplemented("assignHomes");
}
