// Operators and conversions. Each pops its operands and pushes its answer.

import type * as tac from "@dragonet/tac";
import { heldAs, isComparison } from "@dragonet/tac";
import type { Machine } from "./machine.ts";

type Operator = tac.ArithmeticOperator | tac.Comparison;
type Floating = "f32" | "f64";

/** Many are pseudo-instructions, which the reference never uses. */
// biome-ignore format: one row for each family
const MNEMONICS: Record<Operator, string> = {
  add: "addu", sub: "subu", mul: "mul", div: "div", divu: "divu", rem: "rem", remu: "remu",
  and: "and", or: "or", xor: "xor", shl: "sllv", shr: "srav", shru: "srlv",
  eq: "seq", ne: "sne",
  lt: "slt", le: "sle", gt: "sgt", ge: "sge",
  ltu: "sltu", leu: "sleu", gtu: "sgtu", geu: "sgeu",
};

const FORMAT = { f32: "s", f64: "d" };
const SPARE_BITS: Partial<Record<tac.NumberType, number>> = { i8: 24, u8: 24, i16: 16, u16: 16 };

export function applyUnary(
  machine: Machine,
  type: tac.ValueType,
  operator: tac.UnaryOperator,
): void {
  const value = machine.pop(type);
  const mnemonic = type !== "i32" ? `neg.${FORMAT[type]}` : operator === "neg" ? "negu" : "not";
  machine.emit(`${mnemonic} ${value}, ${value}`);
  machine.push(type);
}

export function applyBinary(machine: Machine, type: tac.ValueType, operator: Operator): void {
  machine.pop(type, type === "i32" ? "$t1" : "$f6");
  machine.pop(type);
  if (type === "i32") machine.emit(`${MNEMONICS[operator]} $t0, $t0, $t1`);
  else if (isComparison(operator)) compareFloating(machine, type, operator);
  else machine.emit(`${operator}.${FORMAT[type]} $f4, $f4, $f6`);
  machine.push(isComparison(operator) ? "i32" : type);
}

function compareFloating(machine: Machine, type: Floating, comparison: tac.Comparison): void {
  const test = comparison === "eq" || comparison === "ne" ? "eq" : `ol${comparison.slice(1)}`;
  const operands = comparison.startsWith("g") ? "$f6, $f4" : "$f4, $f6";
  machine.emit(`c.${test}.${FORMAT[type]} ${operands}`, "li $t0, 1");
  machine.emit(`${comparison === "ne" ? "movt" : "movf"} $t0, $zero`);
}

/** With floating point on either side the way is through a double, which holds any value exactly. */
export function applyConversion(machine: Machine, from: tac.NumberType, to: tac.NumberType): void {
  machine.pop(heldAs(from));
  if (heldAs(from) !== "i32" || heldAs(to) !== "i32") {
    toDouble(machine, from);
    fromDouble(machine, to);
  }
  const spare = SPARE_BITS[to];
  const shiftBack = to.startsWith("u") ? "srl" : "sra";
  if (spare) machine.emit(`sll $t0, $t0, ${spare}`, `${shiftBack} $t0, $t0, ${spare}`);
  machine.push(heldAs(to));
}

function toDouble(machine: Machine, from: tac.NumberType): void {
  if (from === "f32") {
    machine.emit("cvt.d.s $f4, $f4");
  } else if (from === "u32") {
    // Flipping the top bit takes 2 ** 31 away, and leaves a signed number.
    machine.emit("xor $t0, $t0, 0x80000000", "mtc1 $t0, $f6", "cvt.d.w $f6, $f6");
    machine.emit(`add.d $f4, $f6, ${machine.fetch({ type: "f64", value: 2 ** 31 })}`);
  } else if (from !== "f64") {
    machine.emit("mtc1 $t0, $f4", "cvt.d.w $f4, $f4");
  }
}

function fromDouble(machine: Machine, to: tac.NumberType): void {
  if (to === "f32") {
    machine.emit("cvt.s.d $f4, $f4");
  } else if (to === "u32") {
    // Half of it fits a signed word. What is left after doubling that is the last bit.
    machine.emit("mov.d $f6, $f4");
    machine.emit(`mul.d $f4, $f6, ${machine.fetch({ type: "f64", value: 0.5 })}`);
    machine.emit("trunc.w.d $f4, $f4", "mfc1 $t0, $f4", "cvt.d.w $f4, $f4");
    machine.emit("add.d $f4, $f4, $f4", "sub.d $f4, $f6, $f4", "trunc.w.d $f4, $f4");
    machine.emit("mfc1 $t1, $f4", "addu $t0, $t0, $t0", "addu $t0, $t0, $t1");
  } else if (to !== "f64") {
    machine.emit("trunc.w.d $f4, $f4", "mfc1 $t0, $f4");
  }
}
