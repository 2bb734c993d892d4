// One instruction while it is being translated, and the pieces that all translations are made of.

import { destinationOf, firstOf, operationOf, secondOf } from "../emulator/decode.ts";
import type { Machine } from "../emulator/machine.ts";
import { ZERO } from "../registers.ts";
import { type Arena, REGISTERS } from "./arena.ts";
import { branchIf, type Code, constant, F64, I32, loadWord, OP, storeWord } from "./wasm.ts";

/** The locals of a page's function. */
export const LOCAL = { pc: 0, stepsLeft: 1, address: 2, place: 3, value: 4, double: 5 } as const;
export const LOCAL_TYPES = [I32, I32, I32, I32, F64];

/**
 * What an instruction does, in the order in which it runs. A guard may hand the instruction to the
 * interpreter, so it must change nothing that matters, and an effect cannot fail.
 */
export interface Translation {
  readonly guard?: Code;
  readonly effect?: Code;
  /** A branch's condition. Without one, a `target` is always taken. */
  readonly condition?: Code;
  /** An index in the text, or "computed" for the one that the guard has left in LOCAL.place. */
  readonly target?: number | "computed";
}

export class Site {
  readonly word: number;
  readonly fields: number;
  readonly operation: number;
  readonly immediate: number;
  readonly d: number;
  readonly s: number;
  readonly t: number;

  constructor(
    { code, program }: Machine,
    readonly arena: Arena,
    readonly pc: number,
    /** The depth of the block whose end leaves the page. */
    private readonly exit: number,
  ) {
    this.word = program.text[pc] ?? 0;
    this.fields = code[2 * pc] ?? 0;
    this.immediate = code[2 * pc + 1] ?? 0;
    this.operation = operationOf(this.fields);
    this.d = destinationOf(this.fields);
    this.s = firstOf(this.fields);
    this.t = secondOf(this.fields);
  }

  /** Leaves this instruction to the interpreter if the condition holds. */
  bailIf(condition: Code): Code {
    return [constant(~this.pc), branchIf(this.exit, condition), OP.drop];
  }
}

export const offsetOf = (register: number): number => REGISTERS + 4 * register;

export function read(register: number): Code {
  return register === ZERO ? constant(0) : loadWord(offsetOf(register));
}

export function write(register: number, value: Code): Code {
  return storeWord(offsetOf(register), value);
}
