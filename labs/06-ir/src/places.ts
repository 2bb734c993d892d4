// Places: where an expression's object is in memory, and how to read and write it.
//
// A place is a `tac.Address`. Working one out may emit code, as for `a[f(i)]`, but the result can
// then be used any number of times without running that code again.

import {
  alignmentOf,
  needsExtension,
  notImplemented,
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
  // TODO declareSlot
  // Add a slot for the variable to `context.slots`, and return its place. Lab 5 chose its offset,
  // which is in `context.frame`. Two variables may share a name, but two slots may not.
  throw notImplemented("declareSlot");
}

function localPlace(context: Context, symbol: SymbolId): tac.Address {
  // TODO localPlace
  // The offset of an address counts from the start of its slot, not from the base of the frame.
  throw notImplemented("localPlace");
}

export function load(context: Context, address: tac.Address, type: Type): tac.Operand {
  // TODO load
  // Read a scalar into a new temporary. `memoryType` says how wide it is.
  throw notImplemented("load");
}

export function store(
  context: Context,
  address: tac.Address,
  type: Type,
  value: tac.Operand,
): void {
  // TODO store
  // Write a scalar, and leave the bytes beside it alone.
  throw notImplemented("store");
}

export function addressOf(context: Context, address: tac.Address): tac.Operand {
  // TODO addressOf
  // Turn a place into a pointer value, without touching the memory there.
  throw notImplemented("addressOf");
}

function pointeePlace(context: Context, pointer: typed.Expression): tac.Address {
  // TODO pointeePlace
  // The place of `*p` is wherever the value of `p` points.
  throw notImplemented("pointeePlace");
}

function memberPlace(context: Context, { object, offset }: Expression<"member">): tac.Address {
  // TODO memberPlace
  // A member lies a fixed distance into its struct, which may itself be a member of another.
  throw notImplemented("memberPlace");
}

function functionPlace({ name }: Expression<"function">): tac.Address {
  // TODO (extension function-pointers)
  // Functions share the globals' name space, and that goes for the library's too.
  throw needsExtension("function-pointers");
}

export function copyStruct(context: Context, to: tac.Address, source: typed.Expression): void {
  // TODO copyStruct
  // Find the place of the source, and copy all its bytes. One instruction does it.
  throw notImplemented("copyStruct");
}

/** The place that is `bytes` further on. */
export function displace(address: tac.Address, bytes: number): tac.Address {
  return { ...address, offset: address.offset + bytes };
}
