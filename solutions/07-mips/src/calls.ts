// Both sides of the o32 calling convention.
//
// Argument i belongs at 4i bytes above the caller's `$sp`. The first four travel in `$a0` to `$a3`
// instead, but the caller still leaves their 16 bytes free for the callee to use. The result comes
// back in `$v0`.

import type * as tac from "@dragonet/tac";
import type { Context, InstructionOf } from "./context.ts";
import { symbol } from "./emitter.ts";
import { ARGUMENT_REGISTERS, LEFT, WORD } from "./machine.ts";
import { access, addConstant, compute, read, readInto, write } from "./operands.ts";

export function emitPrologue(context: Context, parameters: tac.Procedure["parameters"]): void {
  // #region task emitPrologue
  // Make room for the frame, save the registers that it lists, and move each argument to the home
  // of its parameter. Parameters after the fourth can wait until the `memory` part.
  const { out, frame } = context;
  if (frame.size > 0) addConstant(out, "$sp", "$sp", -frame.size);
  for (const { register, offset } of frame.saved) access(out, "sw", register, "$sp", offset);
  parameters.forEach(({ name }, index) => {
    const register = ARGUMENT_REGISTERS[index];
    if (register) write(context, name, register);
    else compute(context, name, (to) => access(out, "lw", to, "$sp", frame.size + index * WORD));
  });
  // #endregion
}

export function emitReturn(context: Context, value: tac.Operand | null): void {
  // #region task emitReturn
  // Fetch the result while the frame is still there. Then undo the prologue and jump to `$ra`.
  const { out, frame } = context;
  if (value !== null) readInto(context, value, "$v0");
  for (const { register, offset } of frame.saved) access(out, "lw", register, "$sp", offset);
  if (frame.size > 0) addConstant(out, "$sp", "$sp", frame.size);
  out.emit("jr", "$ra");
  // #endregion
}

export function emitCall(context: Context, call: InstructionOf<"call">): void {
  // #region task emitCall
  // Put each argument in its place, `jumpAndLink` to the callee, and collect the result if it is
  // wanted. The frame already has room for the arguments, so `$sp` stays where it is.
  const { out } = context;
  call.arguments.forEach(({ value }, index) => {
    const register = ARGUMENT_REGISTERS[index];
    if (register) readInto(context, value, register);
    else access(out, "sw", read(context, value, LEFT), "$sp", index * WORD);
  });
  jumpAndLink(context, call.callee);
  if (call.result) write(context, call.result.name, "$v0");
  // #endregion
}

export function jumpAndLink(context: Context, callee: InstructionOf<"call">["callee"]): void {
  if (callee.kind === "function") {
    context.out.emit("jal", symbol(callee.name));
    return;
  }
  // #region extension function-pointers
  // `jalr` takes the address from a register. The arguments are in theirs by now.
  context.out.emit("jalr", read(context, callee.pointer, LEFT));
  // #endregion
}
