// Local variables. Their initialisers are code, which runs each time the declaration is reached.

import { alignmentOf, sizeOf, type Type, type typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { stringPlace } from "./globals.ts";
import type { Expression } from "./nodes.ts";
import { copyStruct, declareSlot, displace, store } from "./places.ts";
import { isAggregate } from "./representation.ts";

/** Returns the variable's place. */
export function lowerLocal(context: Context, variable: typed.Variable): tac.Address {
  // The slot comes first, since a variable is in scope in its own initialiser.
  const place = declareSlot(context, variable);
  const { type, initializer } = variable;
  if (initializer === null) return place;
  if (isAggregate(type)) initializeAggregate(context, place, type, initializer);
  else for (const { value } of initializer) initializeScalar(context, place, value);
  return place;
}

export function lowerCompoundLiteral(
  context: Context,
  { symbol, span, type, initializer }: Expression<"compound-literal">,
): tac.Address {
  // #region extension c99
  // A local variable with no name, declared and initialised in the middle of an expression.
  return lowerLocal(context, { symbol, name: "literal", span, type, initializer });
  // #endregion
}

function initializeScalar(context: Context, place: tac.Address, value: typed.Expression): void {
  // #region task initializeScalar
  // The value already has the type of the place that it fills.
  store(context, place, value.type, lowerValue(context, value));
  // #endregion
}

function initializeAggregate(
  context: Context,
  place: tac.Address,
  type: Type,
  initializer: typed.Initializer,
): void {
  // #region task initializeAggregate
  // An entry is a scalar, a whole struct, or a string that fills a `char` array and may be shorter
  // or longer than it. Every other byte must become zero: `clear` does that in one instruction,
  // even for `int a[100000] = {1}`.
  const { records } = context.unit;
  const size = sizeOf(type, records);
  const filled = initializer.reduce((sum, { value }) => sum + bytesFilled(context, value), 0);
  if (filled < size) {
    emit(context, { op: "clear", address: place, size, alignment: alignmentOf(type, records) });
  }
  for (const { offset, value } of initializer) {
    const to = displace(place, offset);
    if (value.kind === "string") {
      const from = stringPlace(context.unit, value.bytes);
      emit(context, { op: "copy", to, from, size: bytesFilled(context, value), alignment: 1 });
    } else if (isAggregate(value.type)) {
      copyStruct(context, to, value);
    } else {
      initializeScalar(context, to, value);
    }
  }
  // #endregion
}

// #region hidden
function bytesFilled(context: Context, value: typed.Expression): number {
  const size = sizeOf(value.type, context.unit.records);
  return value.kind === "string" ? Math.min(size, value.bytes.length + 1) : size;
}
// #endregion
