// Operators and conversions. Integers wrap, so this uses `addu` and `subu`: despite the names, the
// only difference from `add` and `sub` is that they do not trap on overflow.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { emitComparison, isComparison } from "./comparisons.ts";
import type { Context, InstructionOf } from "./context.ts";
import type { Emitter } from "./emitter.ts";
import { fitsSigned16, fitsUnsigned16, LEFT, type Register, RIGHT } from "./machine.ts";
import { compute, read, write } from "./operands.ts";

export function emitUnary(context: Context, unary: InstructionOf<"unary">): void {
  // TODO emitUnary
  // `read` the operand, then `compute` the result. Each operator is one instruction with `$zero`.
  throw notImplemented("emitUnary");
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
  // TODO emitArithmetic
  // Read the operands, with `LEFT` and `RIGHT` as scratch. Most operators are one instruction.
  // Division names no target: it leaves the quotient in LO and the remainder in HI.
  // A small constant on the right can go in the instruction itself, though it does not have to.
  throw notImplemented("emitArithmetic");
}

export function emitConvert(context: Context, convert: InstructionOf<"convert">): void {
  // TODO emitConvert
  // Between integers only `to` matters. A narrow unsigned type masks the value. A narrow signed one
  // shifts it to the top of the register and arithmetically back. A 32-bit type changes no bit.
  throw notImplemented("emitConvert");
}
