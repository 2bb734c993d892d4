// One function: its label, its prologue, and a pattern for each instruction.

import { needsExtension } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { emitBinary, emitConvert, emitUnary } from "./arithmetic.ts";
import { emitCall, emitPrologue, emitReturn } from "./calls.ts";
import { emitBranch } from "./comparisons.ts";
import type { Context } from "./context.ts";
import { Emitter, Labels, symbol } from "./emitter.ts";
import { layOutFrame } from "./frame.ts";
import { assignHomes } from "./homes.ts";
import { findLifetimes } from "./lifetimes.ts";
import { emitClear, emitCopy, emitLoad, emitStore, loadAddress } from "./memory.ts";
import { compute, readInto } from "./operands.ts";

/**
 * A branch reaches 32,767 instructions, but in spim only a quarter as far. No line that this
 * generator writes stands for more than two instructions.
 */
const MOST_LINES_FOR_NEAR_BRANCHES = 4000;

export function emitFunction(procedure: tac.Procedure, functionNumber: number): string {
  const homes = assignHomes(findLifetimes(procedure));
  const frame = layOutFrame(procedure, homes);
  const translate = (farBranches: boolean): Emitter => {
    const out = new Emitter();
    emitBody({ out, labels: new Labels(functionNumber), homes, frame, farBranches }, procedure);
    return out;
  };
  // The length is known only afterwards, so the rare long function is translated twice.
  const near = translate(false);
  return (near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES ? near : translate(true)).text();
}

function emitBody(context: Context, procedure: tac.Procedure): void {
  context.out.label(symbol(procedure.name));
  emitPrologue(context, procedure.parameters);
  let line: number | undefined;
  for (const instruction of procedure.body) {
    if (instruction.line !== undefined && instruction.line !== line) {
      line = instruction.line;
      context.out.comment(`line ${line}`);
    }
    if (usesFloatingPoint(instruction)) throw needsExtension("floating");
    emitInstruction(context, instruction);
  }
}

function usesFloatingPoint(instruction: tac.Instruction): boolean {
  const isFloating = (type: tac.NumberType): boolean => type === "f32" || type === "f64";
  switch (instruction.op) {
    case "convert":
      return isFloating(instruction.from) || isFloating(instruction.to);
    case "call":
      return instruction.arguments.some(({ type }) => isFloating(type));
    default:
      return "type" in instruction && isFloating(instruction.type);
  }
}

function emitInstruction(context: Context, instruction: tac.Instruction): void {
  const { out, labels } = context;
  switch (instruction.op) {
    case "move":
      compute(context, instruction.result, (to) => readInto(context, instruction.value, to));
      break;
    case "unary":
      emitUnary(context, instruction);
      break;
    case "binary":
      emitBinary(context, instruction);
      break;
    case "convert":
      emitConvert(context, instruction);
      break;
    case "address":
      compute(context, instruction.result, (to) => loadAddress(context, instruction.address, to));
      break;
    case "load":
      emitLoad(context, instruction);
      break;
    case "store":
      emitStore(context, instruction);
      break;
    case "copy":
      emitCopy(context, instruction);
      break;
    case "clear":
      emitClear(context, instruction);
      break;
    case "label":
      out.label(labels.named(instruction.label));
      break;
    case "jump":
      out.emit("j", labels.named(instruction.label));
      break;
    case "branch":
      emitBranch(context, instruction);
      break;
    case "call":
      emitCall(context, instruction);
      break;
    case "return":
      emitReturn(context, instruction.value);
      break;
    default:
      instruction satisfies never;
  }
}
