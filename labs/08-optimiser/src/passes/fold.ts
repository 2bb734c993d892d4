// Constant folding: doing at compile time just what the machine would do at run time.
//
// Null means "leave it for run time". That is the answer for whatever would fault, and for a NaN,
// whose sign a JavaScript number does not keep.

import { notImplemented } from "@dragonet/language";
import * as tac from "@dragonet/tac";
import { at, type InstructionOf, isAssignment, MIRRORED, moveInstead } from "../instructions.ts";

/** The one way to write a constant: an `i32` signed, and an `f32` rounded. */
export function normal(type: tac.ValueType, value: number): number {
  return type === "i32" ? value | 0 : type === "f32" ? Math.fround(value) : value;
}

/** Both operands are signed. */
export function foldInteger(operator: tac.ArithmeticOperator, a: number, b: number): number | null {
  // TODO foldInteger
  // Results wrap to 32 bits. `x | 0` does that, `x >>> 0` reads x as unsigned, and `Math.imul`
  // multiplies without losing the low bits.
  // biome-ignore format: one operator a line reads as a table
  throw notImplemented("foldInteger");
}

/** Integer operands are signed. */
export function holds(comparison: tac.Comparison, a: number, b: number): boolean {
  // TODO holds
  // The operands may be floating too, and nothing but `ne` holds of a NaN.
  // biome-ignore format: one comparison a line reads as a table
  throw notImplemented("holds");
}

/** What an assignment gives, if its operands are constants. */
export function evaluate(instruction: tac.Instruction): number | null {
  const value = compute(instruction);
  return value === null || Number.isNaN(value) ? null : value;
}

function compute(instruction: tac.Instruction): number | null {
  if (instruction.op === "binary") {
    const { type, operator, left, right } = instruction;
    if (typeof left !== "number" || typeof right !== "number") return null;
    const [a, b] = [normal(type, left), normal(type, right)];
    if (tac.isComparison(operator)) return Number(holds(operator, a, b));
    return type === "i32" ? foldInteger(operator, a, b) : normal(type, foldFloat(operator, a, b));
  }
  if (!("value" in instruction) || typeof instruction.value !== "number") return null;
  const { value } = instruction;
  if (instruction.op === "move") return normal(instruction.type, value);
  if (instruction.op === "convert") return convert(instruction.from, instruction.to, value);
  if (instruction.op !== "unary") return null;
  return normal(instruction.type, instruction.operator === "neg" ? -value : ~value);
}

function foldFloat(operator: tac.ArithmeticOperator, a: number, b: number): number {
  if (operator === "add") return a + b;
  if (operator === "sub") return a - b;
  return operator === "mul" ? a * b : a / b;
}

function convert(from: tac.NumberType, to: tac.NumberType, operand: number): number | null {
  const value = from === "u32" ? operand >>> 0 : normal(tac.heldAs(from), operand);
  if (to === "f32" || to === "f64") return normal(to, value);
  const spare = to === "u32" ? 0 : 32 - 8 * tac.SIZES[to];
  const wrapped = to.startsWith("u") ? (value << spare) >>> spare : (value << spare) >> spare;
  // C does not say what becomes of a floating number that does not fit.
  return tac.heldAs(from) === "i32" || wrapped === Math.trunc(value) ? wrapped | 0 : null;
}

/** Whether a branch is taken, if its operands are constants. */
export function decide({ type, comparison, left, right }: InstructionOf<"branch">): boolean | null {
  if (typeof left !== "number" || typeof right !== "number") return null;
  return holds(comparison, normal(type, left), normal(type, right));
}

/** The simplest form of an instruction that can be told from it alone. A constant goes second. */
export function simplify(instruction: tac.Instruction): tac.Instruction {
  if (!isAssignment(instruction)) return instruction;
  const value = evaluate(instruction);
  if (value !== null) return moveInstead(instruction, value);
  if (instruction.op === "convert") {
    const { from, to } = instruction;
    const same = from === to || (tac.heldAs(from) === "i32" && (to === "i32" || to === "u32"));
    return same ? moveInstead(instruction, instruction.value) : instruction;
  }
  // Floating point has few identities: x + 0 is not x for -0, nor is x * 0 zero for a NaN.
  if (instruction.op !== "binary" || instruction.type !== "i32") return instruction;
  const ordered = constantSecond(instruction);
  const { operator, left, right } = ordered;
  const known = typeof right === "number" ? identity(operator, left, right | 0) : null;
  if (known !== null) return moveInstead(ordered, known);
  if (operator !== "sub" || typeof right !== "number") return ordered;
  return at(ordered, { ...ordered, operator: "add", right: -right | 0 });
}

export function isCommutative(operator: InstructionOf<"binary">["operator"]): boolean {
  return ["add", "mul", "and", "or", "xor", "eq", "ne"].includes(operator);
}

export function constantSecond(instruction: InstructionOf<"binary">): InstructionOf<"binary"> {
  const { operator, left, right } = instruction;
  if (typeof left !== "number") return instruction;
  const swapped = { ...instruction, left: right, right: left };
  if (tac.isComparison(operator)) return { ...swapped, operator: MIRRORED[operator] };
  return isCommutative(operator) ? swapped : instruction;
}

function identity(operator: string, left: tac.Operand, right: number): tac.Operand | null {
  if (right === 0 && ["mul", "and"].includes(operator)) return 0;
  if (right === 0 && ["add", "sub", "or", "xor", "shl", "shr", "shru"].includes(operator)) {
    return left;
  }
  if (right === 1 && ["mul", "div", "divu"].includes(operator)) return left;
  return right === -1 && operator === "and" ? left : null;
}
