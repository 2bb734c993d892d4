// Extension `floating`: operators, comparisons and conversions on coprocessor 1.

import { needsExtension } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { emitConvert } from "./arithmetic.ts";
import { isComparison } from "./comparisons.ts";
import type { Context, InstructionOf } from "./context.ts";
import { emitFloatingCall, emitFloatingReturn } from "./floating-calls.ts";
import {
  computeFloating,
  FORMAT,
  readFloating,
  readFloatingInto,
  writeFloating,
} from "./floating-operands.ts";
import { FLOATING_LEFT, FLOATING_RIGHT, type FloatingType, isFloating, LEFT } from "./machine.ts";
import { emitFloatingAccess } from "./memory.ts";
import { compute, read } from "./operands.ts";

/** Translates the instruction if it involves floating point, and says whether it did. */
export function emitIfFloating(
  context: Context,
  instruction: tac.Instruction,
  returns: tac.ValueType | null,
): boolean {
  if ("type" in instruction) {
    if (!isFloating(instruction.type)) return false;
    emitTyped(context, instruction.type, instruction);
  } else if (instruction.op === "convert") {
    const { from, to } = instruction;
    if (isFloating(from) && isFloating(to)) emitResize(context, from, to, instruction);
    else if (isFloating(from)) emitToInteger(context, from, instruction);
    else if (isFloating(to)) emitFromInteger(context, to, instruction);
    else return false;
  } else if (instruction.op === "call") {
    const values = [instruction.result, ...instruction.arguments];
    if (!values.some((value) => value && isFloating(value.type))) return false;
    emitFloatingCall(context, instruction);
  } else if (instruction.op === "return" && returns !== null && isFloating(returns)) {
    emitFloatingReturn(context, returns, instruction.value ?? 0);
  } else {
    return false;
  }
  return true;
}

function emitTyped(
  context: Context,
  type: FloatingType,
  instruction: Extract<tac.Instruction, { type: unknown }>,
): void {
  if (instruction.op === "load" || instruction.op === "store") {
    emitFloatingAccess(context, type, instruction);
  } else if (instruction.op === "branch") {
    emitFloatingBranch(context, type, instruction);
  } else if (instruction.op === "binary" && isComparison(instruction.operator)) {
    emitFloatingComparison(context, type, instruction.operator, instruction);
  } else {
    emitFloatingArithmetic(context, type, instruction);
  }
}

function emitFloatingArithmetic(
  context: Context,
  type: FloatingType,
  instruction: InstructionOf<"move" | "unary" | "binary">,
): void {
  // TODO (extension floating)
  // Each operator's name is its mnemonic, once the `FORMAT` is added. Negation is not `0 - x`,
  // which would turn 0 into 0 and not into -0.
  throw needsExtension("floating");
}

function emitFloatingComparison(
  context: Context,
  type: FloatingType,
  comparison: tac.Comparison,
  { result, left, right }: InstructionOf<"binary">,
): void {
  // TODO (extension floating)
  // `c.eq`, `c.olt` and `c.ole` set a flag, which `bc1t` and `bc1f` test. All three are false for
  // a NaN, so get `>` and `>=` by swapping the operands. Only `!=` may be had by negation.
  throw needsExtension("floating");
}

function emitFloatingBranch(
  context: Context,
  type: FloatingType,
  { comparison, left, right, label }: InstructionOf<"branch">,
): void {
  // TODO (extension floating)
  // Set the flag as for a comparison, and branch on it. Mind `context.farBranches`.
  throw needsExtension("floating");
}

function emitResize(
  context: Context,
  from: FloatingType,
  to: FloatingType,
  { result, value }: InstructionOf<"convert">,
): void {
  // TODO (extension floating)
  // `cvt.d.s` widens and `cvt.s.d` rounds. The two types may also be the same.
  throw needsExtension("floating");
}

function emitFromInteger(
  context: Context,
  to: FloatingType,
  { from, result, value }: InstructionOf<"convert">,
): void {
  // TODO (extension floating)
  // Move the word over with `mtc1`. `cvt.d.w` takes it as signed, so a `u32` that seems negative
  // needs 2 ** 32 added. A double holds all of this exactly, so round to a float only at the end.
  throw needsExtension("floating");
}

function emitToInteger(
  context: Context,
  from: FloatingType,
  { to, result, value }: InstructionOf<"convert">,
): void {
  // TODO (extension floating)
  // `trunc.w` rounds towards zero, to a signed word that `mfc1` fetches. For a `u32`, take 2 ** 31
  // from a value that is at least so large, and put the top bit back afterwards.
  throw needsExtension("floating");
}
