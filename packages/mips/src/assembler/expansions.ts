// The building blocks of pseudo-instructions: constants, addresses and comparisons.
//
// An expansion changes only its destination and `$at`, and is right even when the destination is
// also a source.

import { fitsSigned16, fitsUnsigned16, highHalf, type Mnemonic } from "../instructions.ts";
import { AT, ZERO } from "../registers.ts";
import { Problem } from "./diagnostics.ts";
import type { TextSegment } from "./segments.ts";
import type { Operand } from "./statement.ts";

/** Called before overwriting `$at` while `operand` is still needed. */
export function claimAt({ register, column }: Operand): void {
  if (register !== AT) return;
  const message = "this pseudo-instruction needs $at for itself: use another register";
  throw new Problem("at-conflict", column, message);
}

export function loadConstant(out: TextSegment, target: number, value: number): void {
  if (fitsSigned16(value)) out.i("addiu", target, ZERO, value);
  else if (fitsUnsigned16(value)) out.i("ori", target, ZERO, value);
  else {
    out.i("lui", target, ZERO, value >>> 16);
    if ((value & 0xffff) !== 0) out.i("ori", target, target, value);
  }
}

/** A register that holds `right`, a register or a number, without disturbing `left`. */
export function inRegister(out: TextSegment, left: Operand, right: Operand): number {
  if (right.kind === "register") return right.register;
  if (right.value === 0) return ZERO;
  claimAt(left);
  loadConstant(out, AT, right.value);
  return AT;
}

/** The twin of each instruction that has one with a 16-bit immediate, and the values it can hold. */
const IMMEDIATE_TWINS = new Map<
  Mnemonic,
  { name: Mnemonic; sign: number; fits: (value: number) => boolean }
>([
  ["add", { name: "addi", sign: 1, fits: fitsSigned16 }],
  ["addu", { name: "addiu", sign: 1, fits: fitsSigned16 }],
  ["sub", { name: "addi", sign: -1, fits: fitsSigned16 }],
  ["subu", { name: "addiu", sign: -1, fits: fitsSigned16 }],
  ["slt", { name: "slti", sign: 1, fits: fitsSigned16 }],
  ["sltu", { name: "sltiu", sign: 1, fits: fitsSigned16 }],
  ["and", { name: "andi", sign: 1, fits: fitsUnsigned16 }],
  ["or", { name: "ori", sign: 1, fits: fitsUnsigned16 }],
  ["xor", { name: "xori", sign: 1, fits: fitsUnsigned16 }],
]);

/** `target = left op right`, where `right` is a register or a number of any size. */
export function operate(
  out: TextSegment,
  name: Mnemonic,
  target: number,
  left: Operand,
  right: Operand,
): void {
  const twin = right.kind === "integer" ? IMMEDIATE_TWINS.get(name) : undefined;
  if (twin?.fits(twin.sign * right.value)) {
    out.i(twin.name, target, left.register, twin.sign * right.value);
  } else {
    out.r(name, target, left.register, inRegister(out, left, right));
  }
}

/** Every ordering is `slt` with its operands perhaps swapped and its answer perhaps negated. */
export interface Ordering {
  readonly test: "slt" | "sltu";
  readonly swapped: boolean;
  readonly negated: boolean;
}

/** Sets `target` to the comparison's answer before any negation. */
export function compare(
  out: TextSegment,
  { test, swapped }: Ordering,
  target: number,
  left: Operand,
  right: Operand,
): void {
  if (swapped) out.r(test, target, inRegister(out, left, right), left.register);
  else operate(out, test, target, left, right);
}

export function branch(
  out: TextSegment,
  name: Mnemonic,
  rs: number,
  rt: number,
  target: Operand,
): void {
  out.refer("branch", target);
  out.i(name, rt, rs, 0);
}

function isNear({ label, value }: Operand): boolean {
  return label === undefined && fitsSigned16(value);
}

/** A load, a store or an `addiu`, with an address of any form. */
export function access(out: TextSegment, name: Mnemonic, rt: number, address: Operand): void {
  const { register: base, value } = address;
  if (isNear(address)) {
    out.i(name, rt, base, value);
    return;
  }
  claimAt(address);
  out.refer("high", address);
  out.i("lui", AT, ZERO, highHalf(value));
  if (base !== ZERO) out.r("addu", AT, AT, base);
  out.refer("low", address);
  out.i(name, rt, AT, value);
}

/** Likewise, for an instruction that reads `rt`. */
export function accessReading(
  out: TextSegment,
  name: Mnemonic,
  rt: Operand,
  address: Operand,
): void {
  if (!isNear(address)) claimAt(rt);
  access(out, name, rt.register, address);
}
