// Extension `floating`: operators, comparisons and conversions on coprocessor 1.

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
  // #region extension floating
  // Each operator's name is its mnemonic, once the `FORMAT` is added. Negation is not `0 - x`,
  // which would turn 0 into 0 and not into -0.
  computeFloating(context, type, instruction.result, (target) => {
    if (instruction.op === "move") {
      readFloatingInto(context, type, instruction.value, target);
      return;
    }
    const operands =
      instruction.op === "unary" ? [instruction.value] : [instruction.left, instruction.right];
    const sources = operands.map((operand, index) =>
      readFloating(context, type, operand, index === 0 ? FLOATING_LEFT : FLOATING_RIGHT),
    );
    context.out.emit(`${instruction.operator}.${FORMAT[type]}`, target, ...sources);
  });
  // #endregion
}

function emitFloatingComparison(
  context: Context,
  type: FloatingType,
  comparison: tac.Comparison,
  { result, left, right }: InstructionOf<"binary">,
): void {
  // #region extension floating
  // `c.eq`, `c.olt` and `c.ole` set a flag, which `bc1t` and `bc1f` test. All three are false for
  // a NaN, so get `>` and `>=` by swapping the operands. Only `!=` may be had by negation.
  const { out, labels } = context;
  const holds = setFlag(context, type, comparison, left, right);
  const end = labels.fresh();
  compute(context, result, (target) => {
    out.emit("li", target, 1);
    out.emit(holds ? "bc1t" : "bc1f", end);
    out.emit("li", target, 0);
    out.label(end);
  });
  // #endregion
}

function emitFloatingBranch(
  context: Context,
  type: FloatingType,
  { comparison, left, right, label }: InstructionOf<"branch">,
): void {
  // #region extension floating
  // Set the flag as for a comparison, and branch on it. Mind `context.farBranches`.
  const { out, labels } = context;
  const holds = setFlag(context, type, comparison, left, right);
  if (context.farBranches) {
    const skip = labels.fresh();
    out.emit(holds ? "bc1f" : "bc1t", skip);
    out.emit("j", labels.named(label));
    out.label(skip);
  } else {
    out.emit(holds ? "bc1t" : "bc1f", labels.named(label));
  }
  // #endregion
}

// #region hidden
/** Returns the value that the flag has when the comparison holds. */
function setFlag(
  context: Context,
  type: FloatingType,
  comparison: tac.Comparison,
  left: tac.Operand,
  right: tac.Operand,
): boolean {
  const a = readFloating(context, type, left, FLOATING_LEFT);
  const b = readFloating(context, type, right, FLOATING_RIGHT);
  const format = FORMAT[type];
  if (comparison === "eq" || comparison === "ne") context.out.emit(`c.eq.${format}`, a, b);
  else if (comparison === "gt") context.out.emit(`c.olt.${format}`, b, a);
  else if (comparison === "ge") context.out.emit(`c.ole.${format}`, b, a);
  else context.out.emit(`c.o${comparison}.${format}`, a, b);
  return comparison !== "ne";
}
// #endregion

function emitResize(
  context: Context,
  from: FloatingType,
  to: FloatingType,
  { result, value }: InstructionOf<"convert">,
): void {
  // #region extension floating
  // `cvt.d.s` widens and `cvt.s.d` rounds. The two types may also be the same.
  computeFloating(context, to, result, (target) => {
    if (from === to) {
      readFloatingInto(context, to, value, target);
    } else {
      const source = readFloating(context, from, value, FLOATING_LEFT);
      context.out.emit(`cvt.${FORMAT[to]}.${FORMAT[from]}`, target, source);
    }
  });
  // #endregion
}

function emitFromInteger(
  context: Context,
  to: FloatingType,
  { from, result, value }: InstructionOf<"convert">,
): void {
  // #region extension floating
  // Move the word over with `mtc1`. `cvt.d.w` takes it as signed, so a `u32` that seems negative
  // needs 2 ** 32 added. A double holds all of this exactly, so round to a float only at the end.
  const { out, labels } = context;
  const source = read(context, value, LEFT);
  out.emit("mtc1", source, FLOATING_LEFT);
  out.emit("cvt.d.w", FLOATING_LEFT, FLOATING_LEFT);
  if (from === "u32") {
    const end = labels.fresh();
    out.emit("bgez", source, end);
    readFloatingInto(context, "f64", 2 ** 32, FLOATING_RIGHT);
    out.emit("add.d", FLOATING_LEFT, FLOATING_LEFT, FLOATING_RIGHT);
    out.label(end);
  }
  if (to === "f32") out.emit("cvt.s.d", FLOATING_LEFT, FLOATING_LEFT);
  writeFloating(context, to, result, FLOATING_LEFT);
  // #endregion
}

function emitToInteger(
  context: Context,
  from: FloatingType,
  { to, result, value }: InstructionOf<"convert">,
): void {
  // #region extension floating
  // `trunc.w` rounds towards zero, to a signed word that `mfc1` fetches. For a `u32`, take 2 ** 31
  // from a value that is at least so large, and put the top bit back afterwards.
  const { out, labels } = context;
  const format = FORMAT[from];
  readFloatingInto(context, from, value, FLOATING_LEFT);
  if (to === "u32") {
    const small = labels.fresh();
    readFloatingInto(context, from, 2 ** 31, FLOATING_RIGHT);
    out.emit("li", "$v0", 0);
    out.emit(`c.ole.${format}`, FLOATING_RIGHT, FLOATING_LEFT);
    out.emit("bc1f", small);
    out.emit(`sub.${format}`, FLOATING_LEFT, FLOATING_LEFT, FLOATING_RIGHT);
    out.emit("lui", "$v0", 0x8000);
    out.label(small);
  }
  out.emit(`trunc.w.${format}`, FLOATING_LEFT, FLOATING_LEFT);
  compute(context, result, (target) => {
    out.emit("mfc1", target, FLOATING_LEFT);
    if (to === "u32") out.emit("or", target, target, "$v0");
  });
  emitConvert(context, { op: "convert", from: "i32", to, result, value: result });
  // #endregion
}
