// Extension `struct-values`. Three-address code passes only numbers, so structs and unions travel
// by address:
//
// - An argument is its address, as any struct's value is, and the callee copies it on entry.
// - For a result, the caller sets a slot aside and passes its address before the other arguments.
//   The callee copies the result there, and returns nothing.

import { alignmentOf, alignUp, required, sizeOf, type Type, type typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, newSlotName, newTemporary } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { type Callee, emitCall } from "./functions.ts";
import type { Expression } from "./nodes.ts";
import { addressOf, copyStruct, declareSlot } from "./places.ts";
import { valueType } from "./representation.ts";

export function lowerStructParameter(
  context: Context,
  variable: typed.Variable,
): tac.TypedTemporary {
  // #region extension struct-values
  // The parameter gets a slot as usual, which is filled from the address that arrives.
  const { records } = context.unit;
  const name = newTemporary(context);
  emit(context, {
    op: "copy",
    to: declareSlot(context, variable),
    from: { kind: "pointer", pointer: name, offset: 0 },
    size: sizeOf(variable.type, records),
    alignment: alignmentOf(variable.type, records),
  });
  return { type: "i32", name };
  // #endregion
}

export function lowerStructReturn(context: Context, value: typed.Expression): void {
  // #region extension struct-values
  // The place for the result is where `context.resultPointer` points.
  const pointer = required(context.resultPointer, "place for the result");
  copyStruct(context, { kind: "pointer", pointer, offset: 0 }, value);
  emit(context, { op: "return", value: null });
  // #endregion
}

export function lowerStructCall(
  context: Context,
  callee: Callee,
  call: Expression<"call">,
): tac.Operand {
  // #region extension struct-values
  // Each call needs a `resultSlot` of its own: in `f(g(), g())` two results are alive at once.
  const values = call.arguments.map((argument) => ({
    type: valueType(argument.type),
    value: lowerValue(context, argument),
  }));
  const result = addressOf(context, resultSlot(context, call.type));
  emitCall(context, null, callee, [{ type: "i32", value: result }, ...values]);
  return result;
  // #endregion
}

/** Lab 5 knows nothing of these slots, so each makes the frame longer. */
function resultSlot(context: Context, type: Type): tac.Address {
  const size = sizeOf(type, context.unit.records);
  const alignment = alignmentOf(type, context.unit.records);
  const name = newSlotName(context, "call.result");
  const offset = alignUp(context.frameSize, alignment);
  context.resultSlots.push({ name, size, alignment, offset });
  context.frameSize = offset + size;
  return { kind: "slot", name, offset: 0 };
}
