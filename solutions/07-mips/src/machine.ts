// The registers, and what this generator uses each for.

import type * as tac from "@dragonet/tac";

export type Register = `$${string}`;

export const WORD = 4;
export const DOUBLE = 8;
export const STACK_ALIGNMENT = 8;

export const ARGUMENT_REGISTERS: readonly Register[] = ["$a0", "$a1", "$a2", "$a3"];

/** Homes for temporaries. */
export interface Registers {
  /** Any call may change these. */
  callerSaved: readonly Register[];
  /** A function that changes one of these must put the old value back. */
  calleeSaved: readonly Register[];
}

export const INTEGER_REGISTERS: Registers = {
  callerSaved: ["$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6", "$t7"],
  calleeSaved: ["$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7"],
};

// Scratch registers hold nothing from one three-address instruction to the next. The same goes
// for the argument registers and `$v0`. `$at` is the assembler's.

/** Scratch for the first operand, and for a result on its way to the stack. */
export const LEFT: Register = "$t8";
/** Scratch for the second operand. */
export const RIGHT: Register = "$t9";
/** Scratch for an offset that is too large for an instruction. */
export const FAR: Register = "$v1";

/** Whether `addiu`, `slti` and the loads and stores can hold this number. */
export function fitsSigned16(value: number): boolean {
  return value >= -0x8000 && value <= 0x7fff;
}

/** Whether `andi`, `ori` and `xori` can hold this number. */
export function fitsUnsigned16(value: number): boolean {
  return value >= 0 && value <= 0xffff;
}

// The rest is for extension `floating`. Only the even registers of coprocessor 1 are named, since a
// double also fills the odd one after.

export type FloatingType = "f32" | "f64";

export const FLOATING_REGISTERS: Registers = {
  callerSaved: ["$f4", "$f6", "$f8", "$f10", "$f16", "$f18"],
  calleeSaved: [],
};

export const FLOATING_ARGUMENT_REGISTERS: readonly Register[] = ["$f12", "$f14"];
export const FLOATING_RESULT: Register = "$f0";
export const FLOATING_LEFT: Register = "$f0";
export const FLOATING_RIGHT: Register = "$f2";

export function isFloating(type: tac.NumberType): type is FloatingType {
  return type === "f32" || type === "f64";
}

/** The registers that hold a double's low word and its high word. */
export function halvesOf(register: Register): Register[] {
  return [register, `$f${Number(register.slice(2)) + 1}`];
}

/** The bits of a number, low word first. Every NaN gets the same ones, whatever the host made. */
export function wordsOf(type: FloatingType, value: number): number[] {
  if (Number.isNaN(value)) return type === "f32" ? [0x7fc00000] : [0, 0x7ff80000];
  const view = new DataView(new ArrayBuffer(DOUBLE));
  if (type === "f32") view.setFloat32(0, value, true);
  else view.setFloat64(0, value, true);
  const low = view.getInt32(0, true);
  return type === "f32" ? [low] : [low, view.getInt32(WORD, true)];
}
