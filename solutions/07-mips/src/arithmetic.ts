// Operators and conversions. Integers wrap, so this uses `addu` and `subu`: despite the names, the
// only difference from `add` and `sub` is that they do not trap on overflow.

import type * as tac from "@dragonet/tac";
import { emitComparison, isComparison } from "./comparisons.ts";
import type { Context, InstructionOf } from "./context.ts";
import type { Emitter } from "./emitter.ts";
import { fitsSigned16, fitsUnsigned16, LEFT, type Register, RIGHT } from "./machine.ts";
import { compute, read, write } from "./operands.ts";

export function emitUnary(context: Context, unary: InstructionOf<"unary">): void {
  // #region task emitUnary
  // `read` the operand, then `compute` the result. Each operator is one instruction with `$zero`.
  const value = read(context, unary.value, LEFT);
  const mnemonic = unary.operator === "neg" ? "subu" : "nor";
  compute(context, unary.result, (target) => context.out.emit(mnemonic, target, "$zero", value));
  // #endregion
}

export function emitBinary(context: Context, binary: InstructionOf<"binary">): void {
  const { operator, left, right } = binary;
  compute(context, binary.result, (target) => {
    if (isComparison(operator)) emitComparison(context, operator, target, left, right);
    else emitArithmetic(context, operator, target, left, right);
  });
}

function emitArithmetic(
  context: Context,
  operator: tac.ArithmeticOperator,
  target: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  // #region task emitArithmetic
  // Read the operands, with `LEFT` and `RIGHT` as scratch. Most operators are one instruction.
  // Division names no target: it leaves the quotient in LO and the remainder in HI.
  // A small constant on the right can go in the instruction itself, though it does not have to.
  const { out } = context;
  const first = read(context, left, LEFT);
  const immediate = typeof right === "number" ? immediateForm(operator, right | 0) : null;
  if (immediate) out.emit(immediate.mnemonic, target, first, immediate.constant);
  else emitOnRegisters(out, operator, target, first, read(context, right, RIGHT));
  // #endregion
}

// #region hidden
function immediateForm(
  operator: tac.ArithmeticOperator,
  constant: number,
): { mnemonic: string; constant: number } | null {
  switch (operator) {
    case "add":
      return fitsSigned16(constant) ? { mnemonic: "addiu", constant } : null;
    case "sub":
      return immediateForm("add", -constant);
    case "and":
    case "or":
    case "xor":
      return fitsUnsigned16(constant) ? { mnemonic: `${operator}i`, constant } : null;
    case "shl":
      return { mnemonic: "sll", constant: constant & 31 };
    case "shr":
      return { mnemonic: "sra", constant: constant & 31 };
    case "shru":
      return { mnemonic: "srl", constant: constant & 31 };
    case "mul":
    case "div":
    case "divu":
    case "rem":
    case "remu":
      return null;
  }
}

// biome-ignore format: one row for each family
const MNEMONICS: Record<tac.ArithmeticOperator, string> = {
  add: "addu", sub: "subu", mul: "mul",
  div: "div", divu: "divu", rem: "div", remu: "divu",
  and: "and", or: "or", xor: "xor",
  shl: "sllv", shr: "srav", shru: "srlv",
};

function emitOnRegisters(
  out: Emitter,
  operator: tac.ArithmeticOperator,
  target: Register,
  left: Register,
  right: Register,
): void {
  const mnemonic = MNEMONICS[operator];
  if (mnemonic === "div" || mnemonic === "divu") {
    out.emit(mnemonic, left, right);
    out.emit(operator === "div" || operator === "divu" ? "mflo" : "mfhi", target);
  } else {
    out.emit(mnemonic, target, left, right);
  }
}
// #endregion

export function emitConvert(context: Context, convert: InstructionOf<"convert">): void {
  // #region task emitConvert
  // Between integers only `to` matters. A narrow unsigned type masks the value. A narrow signed one
  // shifts it to the top of the register and arithmetically back. A 32-bit type changes no bit.
  const { out } = context;
  const { to, result } = convert;
  const value = read(context, convert.value, LEFT);
  if (to === "u8" || to === "u16") {
    compute(context, result, (target) =>
      out.emit("andi", target, value, to === "u8" ? 255 : 65535),
    );
  } else if (to === "i8" || to === "i16") {
    const spareBits = to === "i8" ? 24 : 16;
    compute(context, result, (target) => {
      out.emit("sll", target, value, spareBits);
      out.emit("sra", target, target, spareBits);
    });
  } else {
    write(context, result, value);
  }
  // #endregion
}
