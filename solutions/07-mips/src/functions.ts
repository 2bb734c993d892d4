// One function: its label, its prologue, and a pattern for each instruction.

import type * as tac from "@dragonet/tac";
import { emitBinary, emitConvert, emitUnary } from "./arithmetic.ts";
import { emitCall, emitPrologue, emitReturn } from "./calls.ts";
import { emitBranch } from "./comparisons.ts";
import type { Context } from "./context.ts";
import { Emitter, Labels, symbol } from "./emitter.ts";
import { emitIfFloating } from "./floating.ts";
import { receiveArguments } from "./floating-calls.ts";
import { assignFloatingHomes } from "./floating-operands.ts";
import { layOutFrame } from "./frame.ts";
import { assignHomes } from "./homes.ts";
import { findFloatingTemporaries, findLifetimes, type Lifetime } from "./lifetimes.ts";
import { isFloating } from "./machine.ts";
import { emitClear, emitCopy, emitLoad, emitStore, loadAddress } from "./memory.ts";
import { compute, readInto } from "./operands.ts";

/**
 * A branch reaches 32,767 instructions, but in spim only a quarter as far. No line that this
 * generator writes stands for more than two instructions.
 */
const MOST_LINES_FOR_NEAR_BRANCHES = 4000;

export function emitFunction(procedure: tac.Procedure, functionNumber: number): string {
  const lifetimes = findLifetimes(procedure);
  const floatingNames = findFloatingTemporaries(procedure);
  const holdsFloating = ({ temporary }: Lifetime): boolean => floatingNames.has(temporary);
  const homes = assignHomes(lifetimes.filter((lifetime) => !holdsFloating(lifetime)));
  const floating = assignFloatingHomes(procedure, lifetimes.filter(holdsFloating));
  const frame = layOutFrame(floating.procedure, homes);
  const translate = (farBranches: boolean): Emitter => {
    const out = new Emitter();
    const labels = new Labels(functionNumber);
    emitBody({ out, labels, homes, floatingHomes: floating.homes, frame, farBranches }, procedure);
    return out;
  };
  // The length is known only afterwards, so the rare long function is translated twice.
  const near = translate(false);
  return (near.lineCount <= MOST_LINES_FOR_NEAR_BRANCHES ? near : translate(true)).text();
}

function emitBody(context: Context, procedure: tac.Procedure): void {
  context.out.label(symbol(procedure.name));
  if (procedure.parameters.some(({ type }) => isFloating(type))) {
    emitPrologue(context, []);
    receiveArguments(context, procedure.parameters);
  } else {
    emitPrologue(context, procedure.parameters);
  }
  let line: number | undefined;
  for (const instruction of procedure.body) {
    if (instruction.line !== undefined && instruction.line !== line) {
      line = instruction.line;
      context.out.comment(`line ${line}`);
    }
    if (emitIfFloating(context, instruction, procedure.returns)) continue;
    emitInstruction(context, instruction);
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
