// Places: where an expression's object is in memory, and how to read and write it.
//
// A place is a `tac.Address`. Working one out may emit code, as for `a[f(i)]`, but the result can
// then be used any number of times without running that code again.

import {
  alignmentOf,
  required,
  type SymbolId,
  sizeOf,
  type Type,
  type typed,
} from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, newSlotName, newTemporary } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { globalPlace, stringPlace } from "./globals.ts";
import { lowerCompoundLiteral } from "./locals.ts";
import type { Expression } from "./nodes.ts";
import { memoryType } from "./representation.ts";

/** For an l-value, or any expression of struct type. */
export function lowerPlace(context: Context, expression: typed.Expression): tac.Address {
  switch (expression.kind) {
    case "variable":
      return expression.storage === "automatic"
        ? localPlace(context, expression.symbol)
        : globalPlace(context.unit, expression.symbol);
    case "string":
      return stringPlace(context.unit, expression.bytes);
    case "dereference":
      return pointeePlace(context, expression.operand);
    case "member":
      return memberPlace(context, expression);
    case "function":
      return functionPlace(expression);
    case "compound-literal":
      return lowerCompoundLiteral(context, expression);
    default:
      // A struct that is no l-value, as in `(c ? a : b).x`. Its value is its address.
      return pointeePlace(context, expression);
  }
}

export function declareSlot(context: Context, variable: typed.Variable): tac.Address {
  // #region task declareSlot
  // Add a slot for the variable to `context.slots`, and return its place. Lab 5 chose its offset,
  // which is in `context.frame`. Two variables may share a name, but two slots may not.
  const { records } = context.unit;
  context.slots.set(variable.symbol, {
    name: newSlotName(context, variable.name),
    size: sizeOf(variable.type, records),
    alignment: alignmentOf(variable.type, records),
    offset: required(context.frame.offsets[variable.symbol], `offset of ${variable.name}`),
  });
  return localPlace(context, variable.symbol);
  // #endregion
}

function localPlace(context: Context, symbol: SymbolId): tac.Address {
  // #region task localPlace
  // The offset of an address counts from the start of its slot, not from the base of the frame.
  return { kind: "slot", name: required(context.slots.get(symbol), "slot").name, offset: 0 };
  // #endregion
}

export function load(context: Context, address: tac.Address, type: Type): tac.Operand {
  // #region task load
  // Read a scalar into a new temporary. `memoryType` says how wide it is.
  const result = newTemporary(context);
  emit(context, { op: "load", type: memoryType(type), result, address });
  return result;
  // #endregion
}

export function store(
  context: Context,
  address: tac.Address,
  type: Type,
  value: tac.Operand,
): void {
  // #region task store
  // Write a scalar, and leave the bytes beside it alone.
  emit(context, { op: "store", type: memoryType(type), address, value });
  // #endregion
}

export function addressOf(context: Context, address: tac.Address): tac.Operand {
  // #region task addressOf
  // Turn a place into a pointer value, without touching the memory there.
  if (address.kind === "pointer" && address.offset === 0) return address.pointer;
  const result = newTemporary(context);
  emit(context, { op: "address", result, address });
  return result;
  // #endregion
}

function pointeePlace(context: Context, pointer: typed.Expression): tac.Address {
  // #region task pointeePlace
  // The place of `*p` is wherever the value of `p` points.
  return { kind: "pointer", pointer: lowerValue(context, pointer), offset: 0 };
  // #endregion
}

function memberPlace(context: Context, { object, offset }: Expression<"member">): tac.Address {
  // #region task memberPlace
  // A member lies a fixed distance into its struct, which may itself be a member of another.
  return displace(lowerPlace(context, object), offset);
  // #endregion
}

function functionPlace({ name }: Expression<"function">): tac.Address {
  // #region extension function-pointers
  // Functions share the globals' name space, and that goes for the library's too.
  return { kind: "global", name, offset: 0 };
  // #endregion
}

export function copyStruct(context: Context, to: tac.Address, source: typed.Expression): void {
  // #region task copyStruct
  // Find the place of the source, and copy all its bytes. One instruction does it.
  const { records } = context.unit;
  emit(context, {
    op: "copy",
    to,
    from: lowerPlace(context, source),
    size: sizeOf(source.type, records),
    alignment: alignmentOf(source.type, records),
  });
  // #endregion
}

/** The place that is `bytes` further on. */
export function displace(address: tac.Address, bytes: number): tac.Address {
  return { ...address, offset: address.offset + bytes };
}
