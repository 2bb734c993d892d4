// Coercion by table. Widenings order the types, an operator works at the least type that is above
// both of its operands, and a narrower operand is converted to that type.

import { ml, required, type Span } from "@dragonet/language";

/** The type itself, and every type that it widens to in any number of steps. */
export function typesAbove(widenings: ml.Widening[], type: string): Set<string> {
  // #region task typesAbove
  // A loop over a Set also visits what is added during the loop.
  const above = new Set([type]);
  for (const reached of above) {
    for (const [narrow, wide] of widenings) if (narrow === reached) above.add(wide);
  }
  return above;
  // #endregion
}

/** The least upper bound, or null if there is none. */
export function joinNames(widenings: ml.Widening[], a: string, b: string): string | null {
  // #region task joinNames
  // Of the types above both, find the one that has all the others above it.
  const aboveB = typesAbove(widenings, b);
  const common = [...typesAbove(widenings, a)].filter((type) => aboveB.has(type));
  // Whatever is above a common bound is one too, so it is enough to count.
  return common.find((type) => typesAbove(widenings, type).size === common.length) ?? null;
  // #endregion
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
  // #region task coerce
  // One loop will do, for operands come first. An operand whose type is null has been reported.
  const declared = new Map(leaves.map(({ name, result }) => [name, result]));
  const { types, conversions, errors }: ml.Coerced = { types: [], conversions: [], errors: [] };
  const typeOf = ({ name, operands, span }: ml.Node): string | null => {
    if (operands.length === 0) return required(declared.get(name), `type of ${name}`);
    const [left, right] = operands.map((operand) => types[operand]);
    if (!left || !right) return null;
    const to = table.joins[table.types.indexOf(left)]?.[table.types.indexOf(right)];
    if (!to) {
      errors.push(noJoin(span, left, right));
      return null;
    }
    for (const node of operands) if (types[node] !== to) conversions.push({ node, to });
    return to;
  };
  for (const node of nodes) types.push(typeOf(node));
  return { types, conversions, errors };
  // #endregion
}
