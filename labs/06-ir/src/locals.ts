// Local variables. Their initialisers are code, which runs each time the declaration is reached.

import {
  alignmentOf,
  needsExtension,
  notImplemented,
  sizeOf,
  type Type,
  type typed,
} from "@dragonet/language";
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
  // TODO (extension c99)
  // A local variable with no name, declared and initialised in the middle of an expression.
  throw needsExtension("c99");
}

function initializeScalar(context: Context, place: tac.Address, value: typed.Expression): void {
  // TODO initializeScalar
  // The value already has the type of the place that it fills.
  throw notImplemented("initializeScalar");
}

function initializeAggregate(
  context: Context,
  place: tac.Address,
  type: Type,
  initializer: typed.Initializer,
): void {
  // TODO initializeAggregate
  // An entry is a scalar, a whole struct, or a string that fills a `char` array and may be shorter
  // or longer than it. Every other byte must become zero: `clear` does that in one instruction,
  // even for `int a[100000] = {1}`.
  throw notImplemented("initializeAggregate");
}
