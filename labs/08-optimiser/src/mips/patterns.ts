// The cheapest MIPS instructions for integer arithmetic, comparisons and branches.
//
// Every instruction counts as one, so a `mul` or a `div` is worth replacing only by a single shift
// or mask. Either operand may be a constant, signed or unsigned.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type InstructionOf, MIRRORED } from "../instructions.ts";
import { isCommutative } from "../passes/fold.ts";
import { isShort, type Register } from "./code.ts";
import type { Selector } from "./selector.ts";

// biome-ignore format: one row for each family
/** The instruction for two registers. A division stands for two: itself and `mflo` or `mfhi`. */
export const MNEMONICS: Record<tac.ArithmeticOperator, string> = {
  add: "addu", sub: "subu", mul: "mul", div: "div", divu: "divu", rem: "rem", remu: "remu",
  and: "and", or: "or", xor: "xor", shl: "sllv", shr: "srav", shru: "srlv",
};

export function selectArithmetic(
  out: Selector,
  operator: tac.ArithmeticOperator,
  result: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  // TODO selectArithmetic
  // `out.compute(MNEMONICS[operator], result, out.read(left), out.read(right))` is always right.
  // Do better when a constant fits in the instruction, or is a power of two.
  throw notImplemented("selectArithmetic");
}

/** Sets `result`, which may also be an operand, to 1 or 0. */
export function selectComparison(
  out: Selector,
  comparison: tac.Comparison,
  result: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  // TODO selectComparison
  // There are only `slt`, `sltu`, `slti` and `sltiu`. Swap the operands or flip the answer with
  // `xori` for the other orders. Two numbers are equal if their `xor` is below 1, unsigned.
  throw notImplemented("selectComparison");
}

export function selectBranch(out: Selector, instruction: InstructionOf<"branch">): void {
  // TODO selectBranch
  // `beq` and `bne` compare two registers, and `bltz`, `blez`, `bgtz` and `bgez` compare one with
  // zero. Anything else needs an `slt` of some kind first, but never an `xori`. Use no other branch.
  throw notImplemented("selectBranch");
}
