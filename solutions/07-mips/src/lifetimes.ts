// When each temporary holds a value that may still be needed.
//
// Most temporaries are written, read a few instructions later, and never mentioned again. If no
// label lies in that stretch, control can enter it only at the top, so the temporary is dead
// everywhere else. Any other temporary is taken to live for the whole function, which is always
// safe and needs no data-flow analysis.

import type * as tac from "@dragonet/tac";
import { isComparison } from "./comparisons.ts";
import type { InstructionOf } from "./context.ts";
import { isFloating } from "./machine.ts";

export interface Lifetime {
  temporary: tac.Temporary;
  /** The index of the instruction that first writes it, or -1 for the function's entry. */
  start: number;
  /** Greater than `start`. Once instruction `end` has read its operands, the home is free. */
  end: number;
  /** A call may happen while the value is waiting to be read. */
  crossesCall: boolean;
}

const ENTRY = -1;

/** One for each temporary, in order of `start`. */
export function findLifetimes({ parameters, body }: tac.Procedure): Lifetime[] {
  const lifetimes = new Map<tac.Temporary, Lifetime>();
  let lastLabel = ENTRY;
  let lastCall = ENTRY;

  const mention = (temporary: tac.Temporary, index: number, isWrite: boolean): void => {
    const known = lifetimes.get(temporary);
    if (!known && isWrite) {
      lifetimes.set(temporary, { temporary, start: index, end: index + 1, crossesCall: false });
    } else if (!known || known.start < lastLabel) {
      lifetimes.set(temporary, { temporary, start: ENTRY, end: body.length, crossesCall: true });
    } else {
      known.end = Math.max(known.end, index);
      known.crossesCall ||= known.start < lastCall;
    }
  };

  for (const { name } of parameters) mention(name, ENTRY, true);
  body.forEach((instruction, index) => {
    if (instruction.op === "label") lastLabel = index;
    for (const operand of operandsOf(instruction)) {
      if (typeof operand === "string") mention(operand, index, false);
    }
    const result = resultOf(instruction);
    if (result !== null) mention(result, index, true);
    if (instruction.op === "call") lastCall = index;
  });
  return [...lifetimes.values()].sort((a, b) => a.start - b.start);
}

/** The temporaries whose type is `f32` or `f64`. */
export function findFloatingTemporaries({ parameters, body }: tac.Procedure): Set<tac.Temporary> {
  const names = new Set(parameters.filter(({ type }) => isFloating(type)).map(({ name }) => name));
  for (const instruction of body) {
    const result = resultOf(instruction);
    if (result !== null && givesFloating(instruction)) names.add(result);
  }
  return names;
}

function givesFloating(instruction: tac.Instruction): boolean {
  if (instruction.op === "convert") return isFloating(instruction.to);
  if (instruction.op === "call") return isFloating(instruction.result?.type ?? "i32");
  if (instruction.op === "binary" && isComparison(instruction.operator)) return false;
  return "type" in instruction && isFloating(instruction.type);
}

function resultOf(instruction: tac.Instruction): tac.Temporary | null {
  if (instruction.op === "call") return instruction.result?.name ?? null;
  return "result" in instruction ? instruction.result : null;
}

function operandsOf(instruction: tac.Instruction): (tac.Operand | null)[] {
  switch (instruction.op) {
    case "move":
    case "unary":
    case "convert":
    case "return":
      return [instruction.value];
    case "binary":
    case "branch":
      return [instruction.left, instruction.right];
    case "address":
    case "load":
    case "clear":
      return [pointerOf(instruction.address)];
    case "store":
      return [pointerOf(instruction.address), instruction.value];
    case "copy":
      return [pointerOf(instruction.to), pointerOf(instruction.from)];
    case "call":
      return [pointerOf(instruction.callee), ...instruction.arguments.map(({ value }) => value)];
    case "label":
    case "jump":
      return [];
  }
}

function pointerOf(target: tac.Address | InstructionOf<"call">["callee"]): tac.Operand | null {
  return target.kind === "pointer" ? target.pointer : null;
}
