// The registers, and what this generator uses each for.

export type Register = `$${string}`;

export const WORD = 4;
export const STACK_ALIGNMENT = 8;

export const ARGUMENT_REGISTERS: readonly Register[] = ["$a0", "$a1", "$a2", "$a3"];

/** Homes for temporaries. Any call may change these. */
// biome-ignore format: one row
export const CALLER_SAVED: readonly Register[] = [
  "$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6", "$t7",
];

/** Homes for temporaries. A function that changes one of these must put the old value back. */
// biome-ignore format: one row
export const CALLEE_SAVED: readonly Register[] = [
  "$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7",
];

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
