// The cheapest MIPS instructions for integer arithmetic, comparisons and branches.
//
// Every instruction counts as one, so a `mul` or a `div` is worth replacing only by a single shift
// or mask. Either operand may be a constant, signed or unsigned.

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
  // #region task selectArithmetic
  // `out.compute(MNEMONICS[operator], result, out.read(left), out.read(right))` is always right.
  // Do better when a constant fits in the instruction, or is a power of two.
  const [a, b] =
    typeof left === "number" && isCommutative(operator) ? [right, left] : [left, right];
  const short = typeof b === "number" ? withConstant(operator, b | 0) : null;
  if (short) out.compute(short.mnemonic, result, out.read(a), short.field);
  else out.compute(MNEMONICS[operator], result, out.read(a), out.read(b));
  // #endregion
}

// #region hidden
function withConstant(
  operator: tac.ArithmeticOperator,
  value: number,
): { mnemonic: string; field: number } | null {
  const when = (fits: boolean, mnemonic: string, field: number): ReturnType<typeof withConstant> =>
    fits ? { mnemonic, field } : null;
  const shift = 31 - Math.clz32(value);
  const isPower = value !== 0 && value === 1 << shift;
  switch (operator) {
    case "add":
      return when(isShort(value), "addiu", value);
    case "sub":
      return when(isShort(-value), "addiu", -value | 0);
    case "and":
    case "or":
    case "xor":
      return when(value >>> 16 === 0, `${operator}i`, value);
    case "shl":
    case "shr":
    case "shru":
      return when(true, MNEMONICS[operator].slice(0, -1), value & 31);
    case "mul":
      return when(isPower, "sll", shift);
    case "divu":
      return when(isPower, "srl", shift);
    case "remu":
      return when(isPower && shift <= 16, "andi", value - 1);
    // A shift rounds down, and signed division rounds towards zero.
    case "div":
    case "rem":
      return null;
  }
}

/** Sets `result` to 1 or 0. Returns whether that is the comparison's truth or its opposite. */
function setOnLess(
  out: Selector,
  comparison: tac.Comparison,
  result: Register,
  left: tac.Operand,
  right: tac.Operand,
): boolean {
  if (typeof left === "number" && typeof right === "string") {
    return setOnLess(out, MIRRORED[comparison], result, right, left);
  }
  const u = comparison.endsWith("u") ? "u" : "";
  const below = comparison.startsWith("l");
  // `a <= b` and `a > b` divide the numbers just above b, and the other two just below it.
  const above = /^(le|gt)/.test(comparison);
  const limit = typeof right === "number" ? (right | 0) + Number(above) : null;
  const wraps = above && u !== "" && limit === 0;
  // `b < a` needs no correction for `a > b`, so it is the better form when b is 0.
  if (limit !== null && isShort(limit) && !wraps && !(right === 0 && above && !below)) {
    out.compute(`slti${u}`, result, out.read(left), limit);
    return below;
  }
  const [a, b] = above ? [right, left] : [left, right];
  out.compute(`slt${u}`, result, out.read(a), out.read(b));
  return below !== above;
}

const AGAINST_ZERO = new Set(["lt", "le", "gt", "ge"]);
// #endregion

/** Sets `result`, which may also be an operand, to 1 or 0. */
export function selectComparison(
  out: Selector,
  comparison: tac.Comparison,
  result: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  // #region task selectComparison
  // There are only `slt`, `sltu`, `slti` and `sltiu`. Swap the operands or flip the answer with
  // `xori` for the other orders. Two numbers are equal if their `xor` is below 1, unsigned.
  if (comparison !== "eq" && comparison !== "ne") {
    if (!setOnLess(out, comparison, result, left, right)) out.compute("xori", result, result, 1);
    return;
  }
  const difference = right === 0 ? out.read(left) : out.fresh();
  if (right !== 0) selectArithmetic(out, "xor", difference, left, right);
  if (comparison === "eq") out.compute("sltiu", result, difference, 1);
  else out.compute("sltu", result, "$zero", difference);
  // #endregion
}

export function selectBranch(out: Selector, instruction: InstructionOf<"branch">): void {
  // #region task selectBranch
  // `beq` and `bne` compare two registers, and `bltz`, `blez`, `bgtz` and `bgez` compare one with
  // zero. Anything else needs an `slt` of some kind first, but never an `xori`. Use no other branch.
  const { comparison, left, right, label } = instruction;
  const branch = (mnemonic: string, ...operands: Register[]): void =>
    out.emit({ op: "branch", mnemonic, operands, label });
  if (comparison === "eq" || comparison === "ne") {
    branch(`b${comparison}`, out.read(left), out.read(right));
  } else if (right === 0 && AGAINST_ZERO.has(comparison)) {
    branch(`b${comparison}z`, out.read(left));
  } else if (left === 0 && AGAINST_ZERO.has(comparison)) {
    branch(`b${MIRRORED[comparison]}z`, out.read(right));
  } else {
    const flag = out.fresh();
    branch(setOnLess(out, comparison, flag, left, right) ? "bne" : "beq", flag, "$zero");
  }
  // #endregion
}
