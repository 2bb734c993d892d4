// Both sides of the o32 calling convention.
//
// Argument i belongs at 4i bytes above the caller's `$sp`. The first four travel in `$a0` to `$a3`
// instead, but the caller still leaves their 16 bytes free for the callee to use. The result comes
// back in `$v0`.

import { needsExtension, notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Context, InstructionOf } from "./context.ts";
import { symbol } from "./emitter.ts";
import { ARGUMENT_REGISTERS, LEFT, WORD } from "./machine.ts";
import { access, addConstant, compute, read, readInto, write } from "./operands.ts";

export function emitPrologue(context: Context, parameters: tac.Procedure["parameters"]): void {
  // TODO emitPrologue
  // Make room for the frame, save the registers that it lists, and move each argument to the home
  // of its parameter. Parameters after the fourth can wait until the `memory` part.
  throw notImplemented("emitPrologue");
}

export function emitReturn(context: Context, value: tac.Operand | null): void {
  // TODO emitReturn
  // Fetch the result while the frame is still there. Then undo the prologue and jump to `$ra`.
  throw notImplemented("emitReturn");
}

export function emitCall(context: Context, call: InstructionOf<"call">): void {
  // TODO emitCall
  // Put each argument in its place, `jumpAndLink` to the callee, and collect the result if it is
  // wanted. The frame already has room for the arguments, so `$sp` stays where it is.
  throw notImplemented("emitCall");
}

export function jumpAndLink(context: Context, callee: InstructionOf<"call">["callee"]): void {
  if (callee.kind === "function") {
    context.out.emit("jal", symbol(callee.name));
    return;
  }
  // TODO (extension function-pointers)
  // `jalr` takes the address from a register. The arguments are in theirs by now.
  throw needsExtension("function-pointers");
}
