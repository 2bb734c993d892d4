// Coercion by table. Widenings order the types, an operator works at the least type that is above
// both of its operands, and a narrower operand is converted to that type.

import { ml, notImplemented, required, type Span } from "@dragonet/language";

/** The type itself, and every type that it widens to in any number of steps. */
export function typesAbove(widenings: ml.Widening[], type: string): Set<string> {
  // TODO typesAbove
  // A loop over a Set also visits what is added during the loop.
  throw notImplemented("typesAbove");
}

/** The least upper bound, or null if there is none. */
export function joinNames(widenings: ml.Widening[], a: string, b: string): string | null {
  // TODO joinNames
  // Of the types above both, find the one that has all the others above it.
  throw notImplemented("joinNames");
}

export function coercionTable(types: string[], widenings: ml.Widening[]): ml.CoercionTable {
  return { types, joins: types.map((a) => types.map((b) => joinNames(widenings, a, b))) };
}

function noJoin(span: Span, left: string, right: string): ml.Fault {
  return { code: "no-join", span, expected: ml.named(left), found: ml.named(right) };
}

/** Every node is a leaf that `leaves` declares once, or an operator with two operands. */
export function coerce(
  table: ml.CoercionTable,
  leaves: ml.Signature[],
  nodes: ml.Node[],
): ml.Coerced {
  // TODO coerce
  // One loop will do, for operands come first. An operand whose type is null has been reported.
  throw notImplemented("coerce");
}
